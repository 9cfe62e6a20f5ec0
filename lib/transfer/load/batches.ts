import { setImmediate as letOthersRun, setTimeout as sleep } from "node:timers/promises";
import type { Context } from "@/lib/cms";

/** How many steps are made ready ahead of their transaction, and for how long at most. */
const AHEAD = { steps: 200, milliseconds: 500 };
/** How long one transaction keeps other writers waiting. */
const TURN_MS = 100;
/** A writer in another process asks for SQLite's lock at least this often. */
const GAP_MS = 6;

export interface Step {
  /** Runs in a savepoint. What it answers is called after the commit. */
  write(tx: Context): Promise<(() => void) | undefined>;
  /** Hears, after the commit, why the step was rolled back. By throwing, it ends the work. */
  fail(error: unknown): void;
}

/** Takes steps from the front of the list, until it is empty or the turn is over. */
async function takeTurn(tx: Context, steps: Step[]): Promise<(() => void)[]> {
  const end = performance.now() + TURN_MS;
  const afterwards: (() => void)[] = [];
  for (let step = steps.shift(); step; step = performance.now() < end ? steps.shift() : undefined) {
    const { write, fail } = step;
    const report = await tx.transaction(write).catch((error: unknown) => () => fail(error));
    if (report) afterwards.push(report);
    // SQLite's calls never yield by themselves, and a server has readers to answer.
    await letOthersRun();
  }
  return afterwards;
}

/** Writes steps in short transactions, each whole or not at all. The steps are made outside any transaction. */
export async function writeInBatches(
  ctx: Context,
  steps: AsyncIterable<Step>,
  afterTurn: () => Promise<void>,
): Promise<void> {
  const ready: Step[] = [];
  let since = performance.now();
  async function flush(): Promise<void> {
    while (ready.length > 0) {
      for (const report of await ctx.transaction((tx) => takeTurn(tx, ready))) report();
      await afterTurn();
      await sleep(GAP_MS);
    }
    since = performance.now();
  }
  for await (const step of steps) {
    if (ready.push(step) >= AHEAD.steps || performance.now() - since > AHEAD.milliseconds) await flush();
  }
  await flush();
}
