import type { Database } from "../database/database";
import { empty, identifier, sql } from "../database/sql";
import type { Relation } from "../schema/model";

interface Place {
  /** The translation that holds the link. Its locale is empty on a type without any. */
  documentId: string;
  locale: string;
  target: string;
  /** Leaves the published link where it is. */
  isDraft: boolean;
}

/** Gives a link its position in the target's list, for an import that knows the order at both ends. */
export async function placeLink(
  db: Database,
  { table, source }: Relation,
  place: Place,
  position: number,
): Promise<void> {
  const { documentId, locale, target, isDraft } = place;
  await db.run(sql`
    update ${identifier(table)} set inverse_position = ${position}
    where target = ${target} ${isDraft ? sql`and draft = 1` : empty} and source in (
      select _row from ${identifier(source.table)} where "documentId" = ${documentId} and locale = ${locale})`);
}
