import { z } from "zod";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import { enqueue, type Courier } from "../outbox/messages";
import { FILE_UID } from "../schema/model";
import { hashesIn, storedKeysOf, storedKeysOfRow, type FileRow, type StoredFile } from "./file-schema";

/** An import keeps addresses, so another file, even a binned one, may have the same bytes. */
async function unusedAmong(ctx: Context, keys: readonly string[]): Promise<string[]> {
  const { db } = ctx;
  const files = await db.all<FileRow>(sql`
    select url, formats from ${identifier(ctx.documents(FILE_UID).type.table)}
    where ${db.dialect.isIn(sql`hash`, keys.flatMap(hashesIn))}`);
  const used = files.flatMap(storedKeysOfRow);
  return keys.filter((key) => !used.includes(key));
}

/**
 * For a file that has just been purged or replaced. The bytes go only after the commit: a purge that is rolled back
 * must still have them. A store elsewhere may be away then, so it is told through the outbox.
 */
export async function removeBytes(tx: Context, file: StoredFile): Promise<void> {
  const keys = storedKeysOf(file);
  if (tx.files.isRemote) return enqueue(tx, { courier: "remove-bytes", payload: keys });
  for (const key of await unusedAmong(tx, keys)) tx.db.afterCommit(() => tx.files.remove(key));
}

export const removeUnusedBytes: Courier = async (ctx, payload) => {
  for (const key of await unusedAmong(ctx, z.array(z.string()).parse(payload))) await ctx.files.remove(key);
};
