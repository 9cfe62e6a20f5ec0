import { buildAll } from "./lib/prepare.mjs";

await buildAll();
