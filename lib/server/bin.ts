#!/usr/bin/env node
// The installed `masthead` command. A checkout has its own launcher, which builds first.
import { runCli } from "./cli";

await runCli(process.argv.slice(2), { invokedFrom: process.cwd() });
