// Imports a file of each kind at a quarter of its size and at its full size, into a new SQLite site each time.
// It fails if memory passes its limit, or if time grows faster than size.
// Usage: npm run bench:import [-- name of a case]
import { execFileSync } from "node:child_process";
import { createWriteStream, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { buildServer, installDependencies } from "../lib/prepare.mjs";
import { root } from "../lib/run.mjs";
import { csvCase } from "./import-csv.mjs";
import { wxrCase } from "./import-wxr.mjs";

/** Each has a `name`, a `file` name, the command's `flags`, a full `count` of entries and their `text(count)`. */
const CASES = [csvCase, wxrCase];
const MEMORY_LIMIT_MB = 400;
/** How much longer an entry may take in the full file than in the quarter. */
const SLOWDOWN_LIMIT = 1.5;

const COMMAND = `
  import { writeFileSync } from "node:fs";
  import { runCli } from ${JSON.stringify(pathToFileURL(join(root, "dist", "cli.js")))};
  process.on("exit", () => writeFileSync("usage.json", JSON.stringify(process.resourceUsage())));
  await runCli(process.argv.slice(1), { invokedFrom: process.cwd() });`;

async function measure({ name, file, flags = [], text }, count) {
  const cwd = mkdtempSync(join(tmpdir(), "masthead-bench-"));
  try {
    await pipeline(text(count), createWriteStream(join(cwd, file)));
    const env = { DATA_DIR: join(cwd, "data") };
    const args = ["--input-type=module", "--eval", COMMAND, "import", file, ...flags];
    const start = performance.now();
    const report = String(
      execFileSync(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] }),
    );
    const seconds = (performance.now() - start) / 1000;
    if (!report.includes(`\n${count.toLocaleString("en")} created`))
      throw new Error(`Not every entry was imported:\n${report}`);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(readFileSync(join(cwd, "usage.json"), "utf8"));
    return {
      name,
      entries: count,
      "file MB": Math.round(statSync(join(cwd, file)).size / 1e6),
      seconds: Math.round(seconds),
      "CPU seconds": Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
      "peak MB": Math.round((maxRSS * 1024) / 1e6),
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

await installDependencies();
await buildServer();
const chosen = CASES.filter(({ name }) => name === (process.argv[2] ?? name));
if (chosen.length === 0) throw new Error(`The cases are: ${CASES.map(({ name }) => name).join(", ")}.`);
for (const one of chosen) {
  const [quarter, full] = [await measure(one, Math.round(one.count / 4)), await measure(one, one.count)];
  const slowdown = full["CPU seconds"] / quarter["CPU seconds"] / 4;
  console.table([quarter, full]);
  console.log(`An entry of the full file takes ${slowdown.toFixed(2)} times as long as one of the quarter.`);
  if (full["peak MB"] > MEMORY_LIMIT_MB || slowdown > SLOWDOWN_LIMIT) {
    console.error(`${one.name} is past a limit: ${MEMORY_LIMIT_MB} MB, or ${SLOWDOWN_LIMIT} times as long.`);
    process.exitCode = 1;
  }
}
