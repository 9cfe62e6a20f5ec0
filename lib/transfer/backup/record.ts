import { authorizeAdmin, sql, type Context, type Migration } from "@/lib/cms";

interface BackupRun {
  startedAt: string;
  scheduled: boolean;
  file: string;
  /** Null if it failed. */
  bytes: number | null;
  error: string | null;
}

interface BackupStatus {
  last: BackupRun | null;
  /** The same as `last`, unless that failed. */
  lastSuccess: BackupRun | null;
}

const TABLE = "masthead_backups";

/** One row for the latest run of each kind and outcome. */
export const recordMigration: Migration = {
  name: "record",
  up: (db) =>
    db.run(sql`create table masthead_backups (
      scheduled integer not null, failed integer not null, started_at text not null, run text not null,
      primary key (scheduled, failed))`),
};

/** A backup is good without its record, so this never rejects. */
export async function recordRun({ db }: Context, run: BackupRun): Promise<void> {
  try {
    if (!(await db.get(db.dialect.hasTable(TABLE)))) return;
    await db.run(sql`
      insert into masthead_backups
      values (${Number(run.scheduled)}, ${Number(run.error !== null)}, ${run.startedAt}, ${JSON.stringify(run)})
      on conflict (scheduled, failed) do update set started_at = excluded.started_at, run = excluded.run`);
  } catch (error) {
    console.error("The backup's outcome was not recorded:", error);
  }
}

/** Newest first. */
export async function recordedRuns({ db }: Context): Promise<BackupRun[]> {
  const rows = await db.all<{ run: string }>(sql`select run from masthead_backups order by started_at desc`);
  return rows.map(({ run }) => JSON.parse(run) as BackupRun);
}

/** The latest backups, by command or by schedule. For admins alone, since it names the server's files. */
export async function backupStatus(ctx: Context): Promise<BackupStatus> {
  authorizeAdmin(ctx);
  const runs = await recordedRuns(ctx);
  return { last: runs[0] ?? null, lastSuccess: runs.find(({ error }) => error === null) ?? null };
}
