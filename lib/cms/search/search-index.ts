import type { Database } from "../database/database";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import { plainText } from "./plain-text";
import { wordsOf } from "./tokens";

/** Drafts and binned rows are indexed too; the query compiler decides who may match them. */
export async function indexRow(
  db: Database,
  type: ContentType,
  row: number,
  content: Dictionary,
): Promise<void> {
  const wordsIn = (isTitle: boolean): string[] =>
    type.searchFields
      .filter((field) => (field === type.titleField) === isTitle)
      .flatMap((field) => wordsOf(plainText(field, content[field.name])));
  await db.run(db.dialect.search.put(type.searchTable, row, { title: wordsIn(true), body: wordsIn(false) }));
}
