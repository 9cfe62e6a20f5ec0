import { execFileSync } from "node:child_process";
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { expect } from "vitest";
import { FORMAT, raw, startJobs } from "@/lib/cms";
import { backUpSite } from "@/lib/server/site/backups";
import { unpackArchive } from "@/lib/transfer/archive";
import { settingsOf } from "../backups";
import { answersTo, type Asking, type BusySite } from "../busy-site";
import { temporaryFolder } from "../project";
import { fillSite } from "./fill-site";

/** What the release that made a fixture answered. */
interface Recording {
  madeAt: string;
  requests: Asking[];
  answers: Record<string, object>;
  note: string;
  binned: string;
  authenticator: string;
}

/** An unpacked fixture: a site's `data`, its `project`, the `wide` one before it, and a `backup.tar.gz`. */
type Fixture = Recording & { folder: string };

/** These hold rows only while something is wrong, for a moment, or on PostgreSQL. */
const PASSING = /_(job_failures|setup_links|audit_expiry|job_runs)$/;

export function fixtureFile(format: number, database: string): string {
  return join(import.meta.dirname, `format-${format}-${database}.tar.gz`);
}

async function emptyTables({ site: { ctx } }: BusySite): Promise<string[]> {
  const list = "select name from sqlite_master where type = 'table' and name not like '%search%'";
  const empty: string[] = [];
  for (const { name } of await ctx.db.all<{ name: string }>(raw(list)))
    if (!PASSING.test(name) && !(await ctx.db.get(raw(`select 1 from "${name}"`)))) empty.push(name);
  return empty;
}

/** As plain statements that name no schema, so that they load into any. */
function dumpPostgres(databaseUrl: string): string {
  const schema = /test_\w+/.exec(databaseUrl)?.[0];
  const program = join(process.env.POSTGRES_PROGRAMS ?? "", "pg_dump");
  const flags = ["--inserts", "--no-owner", `--schema=${schema}`, databaseUrl];
  return execFileSync(program, flags, { encoding: "utf8", maxBuffer: Infinity })
    .replaceAll(/^(--|\\(un)?restrict |SET |CREATE SCHEMA |SELECT pg_catalog\.set_config).*\n/gm, "")
    .replaceAll(`${schema}.`, "");
}

/** Writes the fixture of today's format, for the database of this run. */
export async function makeFixture(): Promise<void> {
  const busy = await fillSite();
  const { site, requests, note, binned, authenticator } = busy;
  const settings = await settingsOf(site.dataDir);
  const folder = await temporaryFolder();
  const jobs = startJobs(site.ctx);
  await jobs.caughtUp.finally(() => jobs.stop());
  const answers = await answersTo(site.api, requests);
  await backUpSite(settings, join(folder, "backup.tar.gz"));
  if (!settings.databaseUrl) expect(await emptyTables(busy)).toEqual([]);
  await site.cms.close();

  const recording: Recording = {
    madeAt: new Date().toISOString(),
    requests,
    answers,
    note,
    binned,
    authenticator,
  };
  await writeFile(join(folder, "recording.json"), JSON.stringify(recording));
  if (settings.databaseUrl) await writeFile(join(folder, "postgres.sql"), dumpPostgres(settings.databaseUrl));
  for (const [name, source] of Object.entries({ data: site.dataDir, project: busy.project, wide: busy.wide }))
    await cp(source, join(folder, name), { recursive: true });
  execFileSync("tar", ["-czf", fixtureFile(FORMAT, site.ctx.db.dialect.name), "-C", folder, "."]);
}

/** Unpacks a fixture, and puts its database where `data` expects it. */
export async function openFixture(file: string): Promise<Fixture> {
  const folder = await temporaryFolder();
  await unpackArchive(file, folder);
  const { databaseUrl } = await settingsOf(join(folder, "data"));
  if (databaseUrl) {
    const client = new pg.Client(databaseUrl);
    await client.connect();
    await client.query(await readFile(join(folder, "postgres.sql"), "utf8")).finally(() => client.end());
  }
  return { folder, ...(JSON.parse(await readFile(join(folder, "recording.json"), "utf8")) as Recording) };
}
