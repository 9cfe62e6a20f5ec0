import type { Database } from "../../database/database";
import { column, identifier, quote, raw, sql } from "../../database/sql";
import { CmsError } from "../../errors";
import { scalarsOf } from "../../schema/model";
import { storageName } from "../../schema/storage-name";
import type { Table } from "../layout";
import { isType, labelOf, linksOf, type StoredModel, type StoredShape } from "../stored-model";
import type { Index } from "../stored-state";
import { abridged, objectTo, objectToAny, type Work } from "./work";

export type Indexes = Record<string, Index>;

/** Retired rows are under no rule, but must still be found quickly when their document is purged. */
function retiredIndexes(shape: StoredShape): [string, Index][] {
  const on = (table: string, key: string): [string, Index] => {
    const name = storageName(`${table}~${key}`);
    return [name, { table, statement: `create index ${quote(name)} on ${quote(table)} (${key})` }];
  };
  const links = linksOf(shape).filter(({ retired }) => retired || shape.retired);
  return [
    ...(shape.retired && !isType(shape) ? [on(shape.table, "_owner")] : []),
    ...links.flatMap(({ table }) => [on(table, "source"), on(table, "target")]),
  ];
}

export function indexesOf(tables: readonly Table[], model: StoredModel): Indexes {
  const live = tables.flatMap(({ name: table, indexes }) =>
    Object.entries(indexes).map(([name, statement]) => [name, { table, statement }]),
  );
  return Object.fromEntries([...live, ...model.flatMap(retiredIndexes)]);
}

export async function dropIndexes(db: Database, names: readonly string[]): Promise<void> {
  for (const name of names) await db.run(sql`drop index if exists ${identifier(name)}`);
}

async function nameClashes(work: Work, shape: StoredShape): Promise<void> {
  const type = work.live.types.get(shape.name);
  if (!type) return;
  const doubled = sql`select _row from ${identifier(shape.table)} t where _deleted_at is null and exists (
    select 1 from ${identifier(shape.table)} twin where twin."documentId" = t."documentId"
      and twin.locale = t.locale and twin._draft = t._draft and twin._deleted_at is null and twin.id <> t.id)`;
  await objectToAny(
    work,
    "These translations take the place of a retired one. Bin them first:",
    shape,
    doubled,
  );

  const rules = [
    ...scalarsOf(type)
      .filter(({ unique }) => unique !== "none")
      .map((field) => ({
        key: field.column,
        inDrafts: field.unique === "all",
        subject: labelOf(shape, { name: field.name }),
        shown: true,
      })),
    ...type.uniqueKeys.map(({ column: key, fields }) => ({
      key,
      inDrafts: true,
      subject: `${fields.map(({ name }) => name).join(" with ")} in ${shape.name}`,
      shown: false,
    })),
  ];
  for (const { key, inDrafts, subject, shown } of rules) {
    const value = column("t", key);
    const rows = await work.db.all<{ _row: number; value: string }>(sql`
      select _row, value from (
        select _row, cast(${value} as text) as value, count(*) over (partition by ${value}, _draft, locale) as holders
        from ${identifier(shape.table)} t
        where _deleted_at is null and cast(${value} as text) <> '' ${raw(inDrafts ? "" : "and _draft = 0")}
      ) counted where holders > 1 order by value, _row`);
    const clashes = rows.map(({ _row, value }) => ({ _row, detail: shown ? abridged(value) : undefined }));
    await objectTo(work, `Documents share a value of ${subject}, which must be unique:`, shape, clashes);
  }
}

/** Where a unique index cannot be made, names the documents that clash. */
export async function createIndexes(work: Work, indexes: readonly Index[]): Promise<void> {
  const refused = new Set<string>();
  for (const { table, statement } of indexes) {
    if (refused.has(table)) continue;
    try {
      await work.db.transaction((tx) => tx.run(tx.dialect.createIndex(statement)));
    } catch (error) {
      if (!(error instanceof CmsError) || error.status >= 500) throw error;
      refused.add(table);
      const known = work.obstacles.length;
      for (const shape of work.model.filter((shape) => shape.table === table)) await nameClashes(work, shape);
      if (work.obstacles.length === known) work.obstacles.push(`In the table ${table}: ${error.message}`);
    }
  }
}
