import type { Context } from "../context";
import type { Database } from "../database/database";
import { raw, sql, type Sql } from "../database/sql";
import type { DocumentEvent, Plugin } from "../plugin";
import { FILE_UID } from "../schema/model";
import { SITE_TAG } from "./collect-tags";

/** Of API tokens. The database changes it by itself with any row of these tables, so no code can forget to. */
export const ACCESS_TAG = "masthead:access";
const ACCESS_TABLES = ["masthead_tokens", "masthead_token_actions"];

/** Of the revisions in documents' ETags, which work on a draft raises though it shows nowhere else. */
export const REVISIONS_TAG = "masthead:revisions";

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

function numbering(tagAndTime: Sql): Sql {
  return sql`insert into masthead_tag_changes (tag, changed_at, number)
    values (${tagAndTime}, (select coalesce(max(number), 0) + 1 from masthead_tag_changes))
    on conflict (tag) do update set number = excluded.number, changed_at = excluded.changed_at`;
}

/**
 * Outdates every answer with this tag. The document service does it by itself; whatever goes round that must.
 * It is stored with the write, so a cache learns of it after a crash too, and whichever process wrote.
 */
export async function markChanged(tx: Context, tag: string): Promise<void> {
  await tx.db.run(numbering(sql`${tag}, ${tx.now().toISOString()}`));
}

async function markTypeChanged(tx: Context, uid: string): Promise<void> {
  await markChanged(tx, uid);
  if (tx.plugins.some(({ rightsTypes }) => rightsTypes?.includes(uid))) await markChanged(tx, SITE_TAG);
}

/** For a write in raw SQL: outdates whatever is stored in a table that it names. */
export async function markChangedBySql(tx: Context, statement: string): Promise<void> {
  const words = new Set(statement.toLowerCase().split(/\W+/));
  const isNamed = ({ table }: { table: string }): boolean => words.has(table.toLowerCase());
  const { types, components, relations } = tx.model;
  for (const { uid } of [...types.values()].filter(isNamed)) await markTypeChanged(tx, uid);
  if ([...components.values(), ...relations].some(isNamed)) await markChanged(tx, SITE_TAG);
}

/** Those that bear on what answers say, oldest first. A CDN keeps the last number that it has dealt with. */
export function changesAfter({ db }: Context, number: number, limit: number): Promise<TagChange[]> {
  return db.all(sql`
    select tag, number, changed_at as "changedAt" from masthead_tag_changes
    where number > ${number} and tag not in (${ACCESS_TAG}, ${REVISIONS_TAG})
    order by number limit ${limit}`);
}

async function createTable(db: Database): Promise<void> {
  await db.run(sql`create table masthead_tag_changes (
    tag text primary key, number ${raw(db.dialect.columnType("biginteger"))} not null unique, changed_at text not null)`);
}

async function watchAccessTables(db: Database): Promise<void> {
  const action = numbering(raw(`'${ACCESS_TAG}', ''`));
  for (const statement of ACCESS_TABLES.flatMap((table) => db.dialect.onChange(table, action)))
    await db.run(statement);
}

/** Work on a draft shows nowhere, and what is purged was already out of sight. */
async function followWrite(
  tx: Context,
  { action, published, withdrawn, uid, documentId }: DocumentEvent,
): Promise<void> {
  if (!published && !withdrawn) return;
  await markTypeChanged(tx, uid);
  if (uid === FILE_UID && action !== "create") await markChanged(tx, fileTag(documentId));
}

export const tagChanges: Plugin = {
  name: "cache",
  migrations: [
    { name: "tag-changes", up: createTable },
    { name: "access-tag", up: watchAccessTables },
  ],
  afterWrite: followWrite,
};
