import { setImmediate as letOthersRun } from "node:timers/promises";
import { ownerKey } from "../access/actor";
import { authorize, reachOf } from "../access/rights";
import type { Context } from "../context";
import { allOf, identifier, raw, sql, type Sql } from "../database/sql";
import { loadTranslations } from "../documents/rows";
import { ALL_LOCALES } from "../query/query";
import type { ContentType } from "../schema/model";
import { withoutTidying } from "../search/search-index";
import { purgeTranslation } from "./purge";

// Each batch is one transaction, and short, so that other writes get their turn.
const BATCH_SIZE = 50;

interface Sweep {
  locale: string;
  /** Whatever was binned after this time stays. */
  before: string;
  signal?: AbortSignal;
}

interface Binned {
  id: number;
  documentId: string;
  _deleted_at: string;
}

async function purgeBatch(tx: Context, type: ContentType, condition: Sql): Promise<Binned[]> {
  const batch = await tx.db.all<Binned>(sql`
    select id, "documentId", _deleted_at from ${identifier(type.table)}
    where ${condition} order by _deleted_at limit ${BATCH_SIZE}`);
  if (batch.length === 0) return batch;
  await withoutTidying(tx.db, type.searchTable, async () => {
    for (const { id, documentId } of batch) {
      const translations = await loadTranslations(tx.db, type, documentId);
      const translation = translations.find(({ working }) => working.id === id);
      if (translation) await purgeTranslation(tx, type, translation);
      // SQLite's calls never yield by themselves, and a server has readers to answer.
      await letOthersRun();
    }
  });
  return batch;
}

/** Purges the oldest first, and answers how many translations that was. */
export async function emptyBin(
  ctx: Context,
  type: ContentType,
  { locale, before, signal }: Sweep,
): Promise<number> {
  authorize(ctx, type, "purge");
  const conditions = [sql`_deleted_at <= ${before}`, raw(`_draft = ${Number(type.drafts)}`)];
  if (type.localized && locale !== ALL_LOCALES) conditions.push(sql`locale = ${locale}`);
  if (reachOf(ctx, type, "purge") === "own") conditions.push(sql`_created_by = ${ownerKey(ctx.actor)}`);

  let total = 0;
  // Each batch starts where the last one ended, or it would step over all that stays in the bin once more.
  for (let from: string | undefined = ""; from !== undefined && !signal?.aborted;) {
    const condition = allOf([...conditions, sql`_deleted_at >= ${from}`]);
    const batch: Binned[] = await ctx.transaction((tx) => purgeBatch(tx, type, condition));
    total += batch.length;
    from = batch[BATCH_SIZE - 1]?._deleted_at;
    await letOthersRun();
  }
  return total;
}
