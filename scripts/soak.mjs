// Puts a paced mix of reads, edits, binning and checkouts on a new site of its own, on 127.0.0.1. It fails on
// any 5xx or other surprise, on memory that keeps growing, and on stock or money that does not add up.
// Usage: npm run soak [-- --seconds 600 --rate 20]
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { buildAll } from "./lib/prepare.mjs";
import { checkBooks } from "./soak/books.mjs";
import { prepareLoad } from "./soak/load.mjs";
import { checkMemory, readMemory } from "./soak/memory.mjs";
import { startSite } from "./soak/site.mjs";

const MOST_AT_ONCE = 8;
const SAMPLES = 120;

const options = { seconds: { type: "string", default: "600" }, rate: { type: "string", default: "20" } };
const { values } = parseArgs({ options });
const [seconds, rate] = [Number(values.seconds), Number(values.rate)];
if (!(seconds >= 1 && rate >= 1 && Number.isFinite(seconds * rate))) {
  console.error("--seconds and --rate (actions a second) must each be a number, 1 or more.");
  process.exit(1);
}

/** Calls `action` at a steady pace. A slow server is given fewer, rather than a growing queue. */
async function pace(perSecond, action, faults) {
  const running = new Set();
  const start = performance.now();
  for (let due = start; performance.now() < start + seconds * 1000; due += 1000 / perSecond) {
    await sleep(Math.max(0, due - performance.now()));
    if (running.size >= MOST_AT_ONCE) await Promise.race(running);
    const run = action()
      .catch((error) => faults.push(error.message))
      .finally(() => running.delete(run));
    running.add(run);
  }
  await Promise.all(running);
}

await buildAll();
const site = await startSite();
try {
  const load = await prepareLoad(site);
  const [faults, samples] = [[], []];
  console.log(`${rate} actions a second for ${seconds} seconds, at ${site.url}`);
  await Promise.all([
    pace(rate, load.act, faults),
    pace(SAMPLES / seconds, async () => samples.push(await readMemory(site)), faults),
  ]);
  faults.push(...(await checkBooks(site, load)), ...checkMemory(samples, seconds), ...site.errors);
  console.log("Actions:", load.counts, "\nAnswers by status:", site.statuses);
  console.log(
    faults.length === 0 ? "Passed." : `${faults.length} faults:\n${faults.slice(0, 20).join("\n")}`,
  );
  process.exitCode = Math.sign(faults.length);
} finally {
  await site.stop();
}
