import type { Database } from "../../database/database";
import { identifier, raw, sql, type Sql } from "../../database/sql";
import { holdTheSame } from "../../documents/changed-fields";
import type { Row } from "../../documents/rows";
import { refreshUniqueKeys } from "../../documents/unique-keys";
import { decodeScalars, selectScalars } from "../../query/select";
import type { ContentType } from "../../schema/model";
import { indexedFields, indexRow } from "../../search/search-index";
import { eachRow } from "../each-row";
import { movesOf, type ShapeMove } from "../plan/transition";
import { IN_USE } from "../stored-model";

// What is derived from a document's fields, made again after those have changed.

type Version = Pick<Row, "_row" | "id" | "_draft" | "_state" | "_pending_links">;

function versions(db: Database, { table }: ContentType, where: Sql): AsyncGenerator<Version> {
  return eachRow(db, { table, columns: raw("_row, id, _draft, _state, _pending_links"), where });
}

export async function buildSearchIndex(db: Database, type: ContentType): Promise<void> {
  for (const statement of db.dialect.search.create(type.searchTable)) await db.run(statement);
  const fields = indexedFields(type);
  const columns = selectScalars("t", fields, ["_row"]);
  for await (const row of eachRow<{ _row: number }>(db, { table: type.table, columns, where: IN_USE }))
    await indexRow(db, type, row._row, decodeScalars(row, fields));
}

export async function fillUniqueKeys(db: Database, type: ContentType): Promise<void> {
  if (type.uniqueKeys.length === 0) return;
  for await (const row of versions(db, type, IN_USE)) await refreshUniqueKeys(db, type, row);
}

/** A draft remembers by name the fields through which it has edited other documents' links. */
export async function renamePendingLinks(db: Database, type: ContentType, move: ShapeMove): Promise<void> {
  const inverses = movesOf(move, "inverse");
  const isOwn = (name: string): boolean =>
    move.after.fields.some((field) => field.name === name && field.kind !== "inverse");
  // Links that the draft owned until now are published through the field that has become their other side.
  const givenAway = inverses
    .filter(({ after }) =>
      move.fields.some(({ before, spent }) => spent === "reversed" && before?.name === after.name),
    )
    .map(({ after }) => after.name);

  const where = sql`_pending_links is not null or (_draft = 1 and _state <> 'published')`;
  for await (const { _row, _pending_links } of versions(db, type, where)) {
    const names = (JSON.parse(_pending_links ?? "[]") as string[])
      .map((name) => inverses.find(({ before }) => before?.name === name)?.after.name ?? name)
      .filter((name) => !isOwn(name));
    const pending = names[0] || givenAway[0] ? JSON.stringify([...new Set([...names, ...givenAway])]) : null;
    if (pending !== _pending_links)
      await db.run(
        sql`update ${identifier(type.table)} set _pending_links = ${pending} where _row = ${_row}`,
      );
  }
}

/** Whether a draft differs from its published version depends on which fields there are. */
export async function refreshStates(
  db: Database,
  type: ContentType,
  among: "modified" | "all",
): Promise<void> {
  if (!type.drafts) return;
  const table = identifier(type.table);
  const where = raw(`_draft = 1 and ${among === "all" ? "_state <> 'draft'" : "_state = 'modified'"}`);
  for await (const draft of versions(db, type, where)) {
    const published = await db.get<Version>(
      sql`select _row, id, _draft, _state from ${table} where id = ${draft.id} and _draft = 0`,
    );
    if (!published) continue;
    const isSame = !draft._pending_links && (await holdTheSame(db, type, draft, published));
    const state = isSame ? "published" : "modified";
    if (state !== draft._state || state !== published._state)
      await db.run(sql`update ${table} set _state = ${state} where id = ${draft.id}`);
  }
}
