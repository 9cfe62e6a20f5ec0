import { buildPages, buildServer, installDependencies } from "./lib/prepare.mjs";

await installDependencies();
await buildServer();
await buildPages();
