import { z } from "zod";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import { loadContent } from "../documents/content";
import type { Row } from "../documents/rows";
import { enqueue, type Courier } from "../outbox/messages";
import { FILE_UID, type ContentType } from "../schema/model";
import { keyOf, renditionsOf, type StoredFile } from "./file-schema";

/**
 * The bytes go only after the commit: a purge that is rolled back must still have them. A store elsewhere may be
 * away then, so it is told through the outbox.
 */
export async function removeBytes(tx: Context, file: StoredFile): Promise<void> {
  const keys = renditionsOf(file).map(keyOf);
  if (tx.files.isRemote) return enqueue(tx, { courier: "remove-bytes", payload: keys });
  for (const key of keys) tx.db.afterCommit(() => tx.files.remove(key));
}

export async function removeStoredFile(tx: Context, type: ContentType, row: Row): Promise<void> {
  await removeBytes(tx, (await loadContent(tx.db, type, row)) as unknown as StoredFile);
}

/** Binned files count. An import keeps addresses, so one may have come back while its removal waited. */
async function isInUse(ctx: Context, key: string): Promise<boolean> {
  const { db } = ctx;
  const url = `/uploads/${key}`;
  const found = await db.get(sql`select 1 from ${identifier(ctx.documents(FILE_UID).type.table)}
    where url = ${url} or ${db.dialect.contains(sql`formats`, JSON.stringify(url))} limit 1`);
  return found !== undefined;
}

export const removeUnusedBytes: Courier = async (ctx, payload) => {
  for (const key of z.array(z.string()).parse(payload))
    if (!(await isInUse(ctx, key))) await ctx.files.remove(key);
};
