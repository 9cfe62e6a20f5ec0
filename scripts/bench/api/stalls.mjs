import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chores } from "./chores.mjs";
import { forSeconds, repeat } from "./client.mjs";
import { seeded } from "./seeds.mjs";
import { startMasthead } from "./servers.mjs";
import { workloadsOf } from "./workloads.mjs";

/** With no pause, the quick reads between two stalls would be so many that no stall showed in the p99. */
const PAUSE_MS = 5;

/** How long one post takes to read while `work` is being done. */
async function readsDuring(read, work) {
  let isDone = false;
  const start = performance.now();
  const [{ count, p99, worst }] = await Promise.all([
    repeat(read, () => !isDone, 1, PAUSE_MS),
    work().finally(() => (isDone = true)),
  ]);
  const figures = {
    seconds: (performance.now() - start) / 1000,
    reads: count,
    "p99 ms": p99,
    "worst ms": worst,
  };
  return Object.fromEntries(
    Object.entries(figures).map(([name, figure]) => [name, Number(figure.toFixed(1))]),
  );
}

async function backupIn(folder) {
  while (!(await readdir(folder).catch(() => [])).some((name) => name.endsWith(".tar.gz"))) await sleep(100);
}

export async function stalls({ posts }) {
  const { env, content } = await seeded("masthead", posts);
  const kept = Math.floor(posts * 0.8);
  const readOn = (server) => workloadsOf(server, { ...content, posts: kept }).one;
  const rows = {};

  const server = await startMasthead(env, content.token);
  await repeat(readOn(server), forSeconds(1));
  for (const [name, prepare] of Object.entries(chores))
    rows[name] = await readsDuring(readOn(server), await prepare({ server, env, kept }));
  await server.stop();

  // A server that has a schedule and no backup takes one as it starts.
  const BACKUP_DIR = join(env.DATA_DIR, "backups");
  const backingUp = await startMasthead({ ...env, BACKUP_DIR, BACKUP_SCHEDULE: "0 0 * * *" }, content.token);
  // Not the stall that is looked for: the first request loads code.
  await readOn(backingUp)();
  rows["a scheduled backup"] = await readsDuring(readOn(backingUp), () => backupIn(BACKUP_DIR));
  await backingUp.stop();
  console.table(rows);
}
