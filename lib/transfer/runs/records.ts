import {
  authorizeAdmin,
  CmsError,
  insertInto,
  notFound,
  paginationOf,
  parsePaging,
  recordAudit,
  sql,
  update,
  type Context,
  type Page,
} from "@/lib/cms";
import type { Progress } from "../load/loader";
import type { Report } from "../report";
import type { Undone } from "./undo";

/** Work that has given no sign of life for this long was ended with its process. */
const SILENCE_MS = 60_000;

export type State = "running" | "done" | "failed" | "stopped" | "undoing" | "undone";

export interface ImportRecord {
  id: number;
  /** Of the file or folder. */
  name: string;
  startedBy: string;
  startedAt: string;
  dryRun: boolean;
  state: State | "interrupted";
  progress: Progress | null;
  /** As far as the import came. */
  report: Report | null;
  /** Why it ended early, and the question whose answer would mend that. */
  failure: { message: string; question?: Report["questions"][number] | undefined } | null;
  undone: Undone | null;
}

export interface ImportSummary extends Omit<ImportRecord, "report" | "undone"> {
  format: string | null;
  counts: Report["counts"] | null;
}

type Documents = Pick<ImportRecord, "progress" | "report" | "failure" | "undone">;
type Row = Pick<ImportRecord, "id" | "name" | "startedBy" | "startedAt"> &
  Record<keyof Documents, string | null> & { dryRun: number; state: State; seenAt: string };

const RECORDS = sql`select id, name, started_by as "startedBy", started_at as "startedAt", seen_at as "seenAt",
  dry_run as "dryRun", state, progress, report, failure, undone from masthead_import_runs`;

export function isBusy(state: ImportRecord["state"]): boolean {
  return state === "running" || state === "undoing";
}

function recordOf(ctx: Context, { seenAt, ...row }: Row): ImportRecord {
  const isSilent = isBusy(row.state) && ctx.now().getTime() - Date.parse(seenAt) > SILENCE_MS;
  const [progress, report, failure, undone] = [row.progress, row.report, row.failure, row.undone].map(
    (text) => JSON.parse(text ?? "null"),
  );
  return {
    ...row,
    dryRun: row.dryRun === 1,
    state: isSilent ? "interrupted" : row.state,
    progress,
    report,
    failure,
    undone,
  };
}

export async function openRecord(ctx: Context, name: string, dryRun: boolean): Promise<number> {
  const now = ctx.now().toISOString();
  const values = {
    name,
    started_by: ctx.actor.name,
    dry_run: Number(dryRun),
    state: "running",
    started_at: now,
    seen_at: now,
  };
  return ctx.transaction(async (tx) => {
    const { id } = (await tx.db.get(sql`${insertInto("masthead_import_runs", values)} returning id`)) as Row;
    if (!dryRun) await recordAudit(tx, { action: "import.start", subject: name, details: { id } });
    return id;
  });
}

/** Also a sign of life. Answers whether someone has asked the work to stop. */
export async function saveRecord(
  ctx: Context,
  id: number,
  { state, ...documents }: Partial<Documents> & { state?: State },
): Promise<boolean> {
  const columns = Object.entries(documents).map(([column, value]) => [column, JSON.stringify(value)]);
  const values = {
    ...Object.fromEntries(columns),
    ...(state && { state, stop_asked: 0 }),
    seen_at: ctx.now().toISOString(),
  };
  const row = await ctx.transaction(({ db }) =>
    db.get<{ stop_asked: number }>(
      sql`${update("masthead_import_runs", values)} where id = ${id} returning stop_asked`,
    ),
  );
  return row?.stop_asked === 1;
}

export async function readImport(ctx: Context, id: number): Promise<ImportRecord> {
  authorizeAdmin(ctx);
  const row = await ctx.db.get<Row>(sql`${RECORDS} where id = ${id}`);
  if (!row) throw notFound(`There is no import ${id}.`);
  return recordOf(ctx, row);
}

/** An import or an undo that is writing now, in any process. The database need hold no site. */
export async function findBusyImport(ctx: Context): Promise<ImportRecord | undefined> {
  if (!(await ctx.db.get(ctx.db.dialect.hasTable("masthead_import_runs")))) return undefined;
  const rows = await ctx.db.all<Row>(sql`${RECORDS} where dry_run = 0 and state in ('running', 'undoing')`);
  return rows.map((row) => recordOf(ctx, row)).find(({ state }) => isBusy(state));
}

/** The latest first, without dry runs. A report comes with its counts, and none of its lines. */
export async function listImports(
  ctx: Context,
  pagination?: unknown,
): Promise<{ imports: ImportSummary[]; pagination: Page["pagination"] }> {
  authorizeAdmin(ctx);
  const paging = parsePaging(ctx, pagination);
  const rows = await ctx.db.all<Row>(
    sql`${RECORDS} where dry_run = 0 order by id desc limit ${paging.limit} offset ${paging.offset}`,
  );
  const all = await ctx.db.get<{ total: number }>(
    sql`select count(*) as total from masthead_import_runs where dry_run = 0`,
  );
  const imports = rows.map((row) => {
    const { report, undone: _, ...record } = recordOf(ctx, row);
    return { ...record, format: report?.format ?? null, counts: report?.counts ?? null };
  });
  return { imports, pagination: paginationOf(paging, all?.total ?? 0) };
}

/** The import stops within moments, in whichever process it runs, and keeps what it has stored. */
export async function stopImport(ctx: Context, id: number): Promise<void> {
  if ((await readImport(ctx, id)).state !== "running")
    throw new CmsError("ConflictError", `Import ${id} is not running.`);
  await ctx.db.run(sql`update masthead_import_runs set stop_asked = 1 where id = ${id}`);
}
