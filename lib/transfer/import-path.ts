import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { insertInto, sql, type Context } from "@/lib/cms";
import { checkTypes, detect } from "./detect";
import { Loader, type Progress } from "./load/loader";
import type { ImportOptions } from "./options";
import { emptyReport, Reporter, type LineListener, type Report } from "./report";
import { importActor } from "./runs/actor";
import { checkEncoding } from "./text/decode-text";

interface Listeners {
  onProgress?(progress: Progress): void;
  onLine?: LineListener;
}

async function rehearse(ctx: Context, work: (tx: Context) => Promise<void>): Promise<void> {
  const rollback = new Error("The rehearsal is over.");
  try {
    await ctx.transaction(async (tx) => {
      await work({ ...tx } as Context);
      throw rollback;
    });
  } catch (error) {
    if (error !== rollback) throw error;
  }
}

/** Detects the format of a file or folder, and brings in what is new or has changed. */
export async function importPath(
  ctx: Context,
  path: string,
  { onProgress, onLine, ...options }: ImportOptions & Listeners = {},
): Promise<Report> {
  if (options.encoding) checkEncoding(options.encoding);
  const detected = await detect(path, options);
  checkTypes(detected, options, ctx.model);
  const location = await realpath(path);
  const { dryRun = false } = options;
  const reporter = new Reporter(
    emptyReport({ format: detected.reader.format, source: location, dryRun }),
    onLine,
  );
  const scratch = await mkdtemp(join(tmpdir(), "masthead-import-"));

  async function read(site: Context): Promise<void> {
    const now = site.now().toISOString();
    const values = {
      name: basename(path),
      started_by: site.actor.name,
      dry_run: 0,
      state: "done",
      started_at: now,
      seen_at: now,
    };
    const row = await site.transaction(({ db }) =>
      db.get<{ id: number }>(sql`${insertInto("masthead_import_runs", values)} returning id`),
    );
    const setting = {
      options,
      location,
      scratch,
      reporter,
      onProgress: async (progress: Progress) => onProgress?.(progress),
    };
    await detected.reader.read(detected.path, new Loader(site.as(importActor(row?.id ?? 0)), setting));
  }
  try {
    await (dryRun ? rehearse(ctx, read) : read(ctx));
    return reporter.report;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
