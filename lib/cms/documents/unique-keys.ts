import { hash } from "node:crypto";
import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import type { ContentType, Shape, UniqueKey } from "../schema/model";
import { asList, type Dictionary } from "../values";
import { loadContent, type Content, type Holder } from "./content";
import { updateRow } from "./rows";

/** Null while a field of the key is empty: as in SQL, an incomplete key clashes with nothing. */
export function keyValue({ fields }: UniqueKey, content: Content): string | null {
  const values = fields.map(({ name }) => asList(content[name])[0] ?? null);
  return values.includes(null) ? null : hash("sha256", JSON.stringify(values), "base64url");
}

export function keyColumns(type: ContentType, content: Content): Dictionary {
  return Object.fromEntries(type.uniqueKeys.map((key) => [key.column, keyValue(key, content)]));
}

/** For a row whose values changed without its being saved, such as by a link made from the other end. */
export async function refreshUniqueKeys(
  db: Database,
  shape: Shape,
  { _row }: { _row: number },
): Promise<void> {
  if (shape.kind === "component" || shape.uniqueKeys.length === 0) return;
  const row = await db.get<Holder>(
    sql`select _row, id, _draft from ${identifier(shape.table)} where _row = ${_row}`,
  );
  if (row) await updateRow(db, shape, row, keyColumns(shape, await loadContent(db, shape, row)));
}
