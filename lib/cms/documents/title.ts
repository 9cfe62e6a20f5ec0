import type { Database } from "../database/database";
import { column, identifier, raw, sql, type Sql } from "../database/sql";
import type { ContentType } from "../schema/model";

/** What names a row of `type` to a person; null on a type that has no such field. */
export function titleColumn(alias: string, { titleField }: ContentType): Sql {
  return titleField ? column(alias, titleField.column) : raw("cast(null as text)");
}

/** The title of a translation's draft. Undefined if there is no such translation. */
export async function titleOf(
  db: Database,
  type: ContentType,
  entryId: number,
): Promise<string | null | undefined> {
  const row = await db.get<{ title: string | null }>(sql`
    select ${titleColumn("d", type)} as title from ${identifier(type.table)} d
    where id = ${entryId} and _draft = ${Number(type.drafts)}`);
  return row?.title;
}
