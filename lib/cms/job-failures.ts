import { authorizeAdmin } from "./access/rights";
import type { Context } from "./context";
import { sql } from "./database/sql";
import type { Plugin } from "./plugin";

const LONGEST_MESSAGE = 500;

interface FailedJob {
  name: string;
  message: string;
  failedAt: string;
}

export const jobFailures: Plugin = {
  name: "jobs",
  migrations: [
    {
      name: "failures",
      up: (db) =>
        db.run(sql`create table masthead_job_failures (
          name text primary key, message text not null, failed_at text not null)`),
    },
  ],
};

async function noteFailure(ctx: Context, name: string, error: unknown): Promise<void> {
  console.error(`The job ${name} failed:`, error);
  const message = (error instanceof Error ? error.message : String(error)).slice(0, LONGEST_MESSAGE);
  await ctx.db
    .run(sql`insert into masthead_job_failures values (${name}, ${message}, ${ctx.now().toISOString()})
    on conflict (name) do update set message = excluded.message, failed_at = excluded.failed_at`);
}

async function forgetFailure({ db }: Context, name: string): Promise<void> {
  const failure = sql`from masthead_job_failures where name = ${name}`;
  // Some jobs run every second, and should not take the write lock to say that all is well.
  if (await db.get(sql`select 1 ${failure}`)) await db.run(sql`delete ${failure}`);
}

/** Keeps a run's failure for Home, until a later run succeeds. It never rejects. */
export function watchJob(ctx: Context, name: string, run: Promise<unknown>): Promise<void> {
  return run
    .then(
      () => forgetFailure(ctx, name),
      (error: unknown) => noteFailure(ctx, name, error),
    )
    .catch((error: unknown) => console.error(`The outcome of the job ${name} was not recorded:`, error));
}

/** For admins alone, since a message may tell of the server's insides. */
export async function listFailedJobs(ctx: Context): Promise<FailedJob[]> {
  authorizeAdmin(ctx);
  return ctx.db.all(
    sql`select name, message, failed_at as "failedAt" from masthead_job_failures order by name`,
  );
}

export async function dismissFailedJob(ctx: Context, name: string): Promise<void> {
  authorizeAdmin(ctx);
  await forgetFailure(ctx, name);
}
