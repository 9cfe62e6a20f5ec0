// The `masthead` command in a checkout: brings the install and the build up to date, then runs.
import { buildPages, buildServer, installDependencies } from "./lib/prepare.mjs";

const args = process.argv.slice(2);

await installDependencies();
await buildServer();
if (args[0] === "start" && !args.includes("--help")) await buildPages();

process.setSourceMapsEnabled(true);
const { runCli } = await import("../dist/cli.js");
// npm runs scripts in the checkout's root, but people type paths from where they stand.
await runCli(args, { invokedFrom: process.env.INIT_CWD ?? process.cwd() });
