import { authorize, authorizeEditorial, may, mayCall } from "../access/rights";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { liveTranslation, type Address, type Row } from "../documents/rows";
import { notFound } from "../errors";
import { APPROVE } from "../review/moves";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";

/** One translation, whose history the actor may see. */
export interface History {
  ctx: Context;
  type: ContentType;
  working: Row;
}

interface Snapshot {
  id: number;
  /** As it was stored: with private fields, and any that the schema has since lost. */
  data: Dictionary;
}

/** History shows drafts and who wrote them, so it is for those who may edit the document or approve it. */
export function authorizeHistory(ctx: Context, type: ContentType, working?: Row): void {
  const approves = mayCall(ctx, APPROVE) && may(ctx, type, "readDrafts", working);
  if (!approves) authorize(ctx, type, "update", working);
  authorizeEditorial(ctx, type);
}

export async function openHistory(ctx: Context, type: ContentType, address: Address): Promise<History> {
  const { working } = await liveTranslation(ctx, type, address);
  authorizeHistory(ctx, type, working);
  return { ctx, type, working };
}

/** The newest version whose id is at most `id`. */
export async function snapshotUpTo({ ctx, type, working }: History, id: number): Promise<Snapshot | null> {
  const row = await ctx.db.get<{ id: number; data: string }>(sql`
    select id, data from masthead_versions
    where entry_id = ${working.id} and type = ${type.uid} and id <= ${id} order by id desc limit 1`);
  return row ? { id: row.id, data: JSON.parse(row.data) as Dictionary } : null;
}

/** The version that a caller names. Another document's is not found. */
export async function snapshotNamed(history: History, id: unknown): Promise<Snapshot> {
  const snapshot = /^\d{1,15}$/.test(String(id)) ? await snapshotUpTo(history, Number(id)) : null;
  if (snapshot?.id !== Number(id)) throw notFound(`This ${history.type.singular} has no such version.`);
  return snapshot;
}
