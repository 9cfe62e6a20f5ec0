import type { Context } from "../context";
import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import type { DocumentEvent, Plugin } from "../plugin";
import { FILE_UID } from "../schema/model";

/** A tag's latest change. Writes take turns, so changes commit in the order of their numbers. */
export interface TagChange {
  tag: string;
  number: number;
  changedAt: string;
}

/** Of one file's bytes, so that an upload does not throw every other picture out of a cache. */
export function fileTag(documentId: string): string {
  return `${FILE_UID}:${documentId}`;
}

/**
 * Outdates every answer with this tag. The document service does it by itself; whatever goes round that must.
 * It is stored with the write, so a cache learns of it after a crash too, and whichever process wrote.
 */
export async function markChanged(tx: Context, tag: string): Promise<void> {
  await tx.db.run(sql`
    insert into masthead_tag_changes (tag, number, changed_at)
    values (${tag}, (select coalesce(max(number), 0) + 1 from masthead_tag_changes), ${tx.now().toISOString()})
    on conflict (tag) do update set number = excluded.number, changed_at = excluded.changed_at`);
}

/** Oldest first. A cache keeps the last number that it has dealt with. */
export function changesAfter({ db }: Context, number: number, limit: number): Promise<TagChange[]> {
  return db.all(sql`
    select tag, number, changed_at as "changedAt" from masthead_tag_changes
    where number > ${number} order by number limit ${limit}`);
}

async function createTable(db: Database): Promise<void> {
  await db.run(sql`create table masthead_tag_changes (
    tag text primary key, number ${raw(db.dialect.columnType("biginteger"))} not null unique, changed_at text not null)`);
}

/** Work on a draft shows nowhere, and what is purged was already out of sight. */
async function followWrite(
  tx: Context,
  { action, published, withdrawn, uid, documentId }: DocumentEvent,
): Promise<void> {
  if (!published && !withdrawn) return;
  await markChanged(tx, uid);
  if (uid === FILE_UID && action !== "create") await markChanged(tx, fileTag(documentId));
}

export const tagChanges: Plugin = {
  name: "cache",
  migrations: [{ name: "tag-changes", up: createTable }],
  afterWrite: followWrite,
};
