import { setMaxListeners } from "node:events";
import { Cron } from "croner";
import { lastTimeOf, runOnce, type Run } from "./cluster/run-once";
import type { Context } from "./context";
import { watchJob } from "./job-failures";
import type { Job } from "./plugin";

interface Scheduler {
  /** Resolves when every job but those in the background has had its run at start, or another server is at it. */
  caughtUp: Promise<unknown>;
  /** Asks running jobs to stop, and waits for them. */
  stop(): Promise<void>;
}

/** Has one server make this run, and keeps its failure for Home. It never rejects. */
export async function runJobOnce(ctx: Context, run: Run, work: () => Promise<unknown>): Promise<void> {
  await runOnce(ctx, run, () => watchJob(ctx, run.name, work())).catch((error: unknown) =>
    watchJob(ctx, run.name, Promise.reject(error)),
  );
}

/** Runs every plugin's jobs now, and then on their schedules. One that fails is tried at its next time. */
export function startJobs(ctx: Context): Scheduler {
  const abort = new AbortController();
  const { signal } = abort;
  // Every job may be waiting for another server at once.
  setMaxListeners(0, signal);
  const running = new Map<Job, Promise<void>>();

  function run(job: Job, terms: Pick<Run, "due" | "onWait">): Promise<void> {
    const { name, everyServer } = job;
    const work = (): Promise<unknown> => job.run(ctx, signal);
    const begin = (): Promise<void> =>
      everyServer
        ? watchJob(ctx, name, work())
        : runJobOnce(ctx, { ...terms, name, signal, isInterruptible: true }, work);
    const attempt = running.get(job) ?? begin().finally(() => running.delete(job));
    running.set(job, attempt);
    return attempt;
  }

  const jobs = ctx.plugins.flatMap((plugin) => plugin.jobs ?? []);
  const timers = jobs.map(
    (job) => new Cron(job.cron, { unref: true }, (timer) => void run(job, { due: lastTimeOf(timer) })),
  );
  const firstRuns = jobs.map(
    (job) => new Promise<void>((done) => void run(job, { onWait: done }).then(done)),
  );
  return {
    caughtUp: Promise.all(firstRuns.filter((_run, index) => !jobs[index]?.background)),
    async stop() {
      for (const timer of timers) timer.stop();
      abort.abort();
      await Promise.all(running.values());
    },
  };
}
