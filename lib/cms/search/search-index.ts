import type { Database } from "../database/database";
import type { ContentType, Gate, ScalarField } from "../schema/model";
import type { Dictionary } from "../values";
import { plainText } from "./plain-text";
import { wordsOf } from "./tokens";

// A row whose gate is shut has two entries. The one under its own key lacks the gated words, and the one
// under that key's negative has them all.

export function gatesOf({ searchFields }: ContentType): Gate[] {
  return searchFields.flatMap(({ gate }) => gate ?? []);
}

/** The fields that a row's entries are made from. */
export function indexedFields(type: ContentType): ScalarField[] {
  return [...type.searchFields, ...gatesOf(type).map(({ by }) => by)];
}

/** Drafts and binned rows are indexed too; the query compiler decides who may match them. */
export async function indexRow(
  db: Database,
  type: ContentType,
  row: number,
  content: Dictionary,
): Promise<void> {
  const { search } = db.dialect;
  const put = (key: number, fields: readonly ScalarField[]): Promise<number> => {
    const wordsIn = (isTitle: boolean): string[] =>
      // `flatMap` is slow over lists this long.
      ([] as string[]).concat(
        ...fields
          .filter((field) => (field === type.titleField) === isTitle)
          .map((field) => wordsOf(plainText(field, content[field.name]))),
      );
    return db.run(search.put(type.searchTable, key, { title: wordsIn(true), body: wordsIn(false) }));
  };
  const open = type.searchFields.filter(({ gate }) => !gate || !content[gate.by.name]);
  await put(row, open);
  if (open.length < type.searchFields.length) await put(-row, type.searchFields);
  else if (gatesOf(type).length > 0) await db.run(search.remove(type.searchTable, -row));
}

export async function unindexRow(db: Database, table: string, row: number): Promise<void> {
  for (const key of [row, -row]) await db.run(db.dialect.search.remove(table, key));
}

/**
 * For one of many transactions that remove rows. Tidying up or merging along the way would rewrite the same entries
 * again and again, and more of them in a larger index. Later writes do it once, a little at a time.
 */
export async function withoutTidying(tx: Database, table: string, work: () => Promise<void>): Promise<void> {
  const { setTidying } = tx.dialect.search;
  if (!setTidying) return work();
  await tx.run(setTidying(table, false));
  await work();
  await tx.run(setTidying(table, true));
}
