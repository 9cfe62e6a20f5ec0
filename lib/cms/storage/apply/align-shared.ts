import { isDeepStrictEqual } from "node:util";
import { identifier, raw, sql } from "../../database/sql";
import { loadContent, toData, type Content } from "../../documents/content";
import type { Row } from "../../documents/rows";
import { updateVersion } from "../../documents/store-content";
import { sharedFields } from "../../documents/versions";
import type { Attribute, ContentType } from "../../schema/model";
import { eachRow } from "../each-row";
import { returns, type ShapeMove } from "../plan/transition";
import { labelOf, RETIRED_STAGE } from "../stored-model";
import { objectTo, type RowInTheWay, type Work } from "./work";

interface Version {
  row: Row;
  content: Content;
}

/** For each document and stage that has several translations, those translations, oldest first. */
async function* translationSets({ db }: Work, type: ContentType): AsyncGenerator<Version[]> {
  const table = identifier(type.table);
  const isSibling = raw(`s."documentId" = t."documentId" and s._draft = t._draft`);
  const where = sql`_draft < ${RETIRED_STAGE} and exists (select 1 from ${table} s where ${isSibling} and s._row > t._row)
    and not exists (select 1 from ${table} s where ${isSibling} and s._row < t._row)`;
  for await (const first of eachRow<Row>(db, {
    table: type.table,
    columns: raw(`_row, "documentId", _draft`),
    where,
  })) {
    const rows = await db.all<Row>(sql`select _row, id, _draft, locale, _deleted_at from ${table}
      where "documentId" = ${first.documentId} and _draft = ${first._draft} order by id`);
    const versions: Version[] = [];
    for (const row of rows) versions.push({ row, content: await loadContent(db, type, row) });
    yield versions;
  }
}

/**
 * Every save copies the shared fields to the other translations. So where those may have come to differ,
 * they must agree before the next save overwrites one with another. Answers whether it looked at any.
 */
export async function alignSharedFields(work: Work, type: ContentType, move: ShapeMove): Promise<boolean> {
  const servedLocale = move.before?.servedLocale;
  const moveOf = ({ name }: Attribute): ShapeMove["fields"][number] | undefined =>
    move.fields.find(({ after }) => after.name === name);
  const isNewlyShared = (field: Attribute): boolean =>
    !servedLocale && moveOf(field)?.before?.shared === false;
  const fields = sharedFields(type).filter((field) => {
    const fieldMove = moveOf(field);
    return servedLocale || isNewlyShared(field) || (fieldMove && returns(fieldMove));
  });
  if (fields.length === 0) return false;

  const differing = new Map(fields.map((field) => [field, [] as RowInTheWay[]]));
  for await (const versions of translationSets(work, type)) {
    for (const field of fields) {
      const valueOf = ({ content }: Version): unknown => toData(type, content)[field.name];
      const filled = versions.filter(({ content }) => [content[field.name] ?? []].flat().length > 0);
      const source = versions.find(({ row }) => row.locale === servedLocale && !row._deleted_at) ?? filled[0];
      const others = source
        ? versions.filter((other) => !isDeepStrictEqual(valueOf(other), valueOf(source)))
        : [];
      if (isNewlyShared(field) && others.some((other) => filled.includes(other))) {
        differing.get(field)?.push(...filled.map(({ row }) => row));
        continue;
      }
      for (const { row, content } of others) {
        content[field.name] = source?.content[field.name];
        await updateVersion(work.db, type, row, content, [field]);
      }
    }
  }
  for (const [field, rows] of differing)
    await objectTo(
      work,
      `Translations differ in ${labelOf(move.after, field)}, which they must now share:`,
      move.after,
      rows,
    );
  return true;
}
