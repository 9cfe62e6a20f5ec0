import { Cron } from "croner";
import type { Context } from "./context";
import { watchJob } from "./job-failures";
import type { Job } from "./plugin";

export interface Scheduler {
  /** Resolves when every job but those in the background has had its run at start. */
  caughtUp: Promise<unknown>;
  /** Asks running jobs to stop, and waits for them. */
  stop(): Promise<void>;
}

/** Runs every plugin's jobs now, and then on their schedules. One that fails is tried at its next time. */
export function startJobs(ctx: Context): Scheduler {
  const abort = new AbortController();
  const running = new Map<Job, Promise<unknown>>();

  function run(job: Job): Promise<unknown> {
    const attempt =
      running.get(job) ??
      watchJob(ctx, job.name, job.run(ctx, abort.signal)).finally(() => running.delete(job));
    running.set(job, attempt);
    return attempt;
  }

  const jobs = ctx.plugins.flatMap((plugin) => plugin.jobs ?? []);
  const timers = jobs.map((job) => new Cron(job.cron, { unref: true }, () => void run(job)));
  const firstRuns = jobs.map(run);
  return {
    caughtUp: Promise.all(firstRuns.filter((_run, index) => !jobs[index]?.background)),
    async stop() {
      for (const timer of timers) timer.stop();
      abort.abort();
      await Promise.all(running.values());
    },
  };
}
