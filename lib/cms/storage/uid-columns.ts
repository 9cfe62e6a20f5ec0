import type { Database } from "../database/database";
import { identifier, sql, type Sql } from "../database/sql";
import type { Plugin, UidColumn } from "../plugin";
import { unindexRow } from "../search/search-index";
import { tableNames } from "./catalog";
import type { Store } from "./row-tree";

/** The plugins' columns that name a type, as far as their tables exist yet. */
export async function uidColumnsOf(db: Database, plugins: readonly Plugin[]): Promise<UidColumn[]> {
  const tables = await tableNames(db);
  return plugins.flatMap(({ uidColumns = [] }) => uidColumns).filter(({ table }) => tables.has(table));
}

function names(column: Sql, uid: string): Sql {
  return sql`(${column} = ${uid} or substr(${column}, 1, cast(${uid.length + 1} as integer)) = ${`${uid}.`})`;
}

export function renameUid(place: UidColumn, from: string, to: string): Sql {
  const column = identifier(place.column);
  return sql`update ${identifier(place.table)}
    set ${column} = ${to} || substr(${column}, cast(${from.length + 1} as integer)) where ${names(column, from)}`;
}

/** So that a later type with the same uid inherits neither history nor rights. */
export async function forgetUid({ db, model }: Store, place: UidColumn, uid: string): Promise<void> {
  // The rows may be documents themselves, as a role's permissions are.
  const rows = sql`from ${identifier(place.table)} where ${names(identifier(place.column), uid)}`;
  const type = model.find((shape) => shape.table === place.table);
  if (type)
    await db.run(
      sql`delete from masthead_versions where type = ${type.name} and entry_id in (select id ${rows})`,
    );
  if (type?.search && (await db.get(db.dialect.hasTable(type.search.table)))) {
    for (const { _row } of await db.all<{ _row: number }>(sql`select _row ${rows}`))
      await unindexRow(db, type.search.table, _row);
  }
  await db.run(sql`delete ${rows}`);
}
