// Measures the content API on servers that it starts itself. docs/performance.md says what each part does.
// Usage: npm run bench [-- PART] [--posts N] [--seconds S] [--only REQUEST,…] [--profile]
import { parseArgs } from "node:util";
import { buildPages, buildServer, installDependencies } from "../lib/prepare.mjs";
import { postgres } from "./api/postgres.mjs";
import { rates } from "./api/rates.mjs";
import { scale } from "./api/scale.mjs";
import { stalls } from "./api/stalls.mjs";

const PARTS = { rates, postgres, scale, stalls };
const REQUESTS = ["list", "one", "filter", "search", "create"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    posts: { type: "string", default: "10000" },
    seconds: { type: "string", default: "6" },
    only: { type: "string", default: REQUESTS.join() },
    profile: { type: "boolean", default: false },
  },
});
const [part = "rates"] = positionals;
const [posts, seconds, requests] = [Number(values.posts), Number(values.seconds), values.only.split(",")];
if (!Object.hasOwn(PARTS, part)) throw new Error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
if (!requests.every((name) => REQUESTS.includes(name)))
  throw new Error(`The requests are: ${REQUESTS.join(", ")}.`);
if (!(posts >= 1000 && seconds > 0)) throw new Error("--posts is 1000 or more, and --seconds more than 0.");

await installDependencies();
await buildServer();
await buildPages();
await PARTS[part]({ posts, seconds, requests, profile: values.profile });
