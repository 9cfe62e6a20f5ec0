import { DESCENDING } from "../../database/database";
import type { Indexes } from "../apply/indexes";
import type { Change } from "./list-changes";

// How the statement of an index that a schema declares ends. The others follow from changes that are listed anyway.
const DECLARED = /\((.+), "id", "_draft", "locale", "_deleted_at"\) where/;

/** The declared indexes that `others` lacks, on the tables that both have. */
function onlyIn(indexes: Indexes, others: Indexes): string[] {
  const tables = new Set(Object.values(others).map(({ table }) => table));
  return Object.entries(indexes).flatMap(([name, { table, statement }]) => {
    const keys = DECLARED.exec(statement)?.[1]?.replaceAll('"', "").replaceAll(` ${DESCENDING}`, ":desc");
    return keys && tables.has(table) && !(name in others) ? `of the table ${table} on ${keys}` : [];
  });
}

export function listIndexChanges(stored: Indexes, wanted: Indexes): Change[] {
  return [
    ...onlyIn(stored, wanted).map((index) => `Remove the index ${index}.`),
    ...onlyIn(wanted, stored).map((index) => `Add an index ${index}.`),
  ].map((summary) => ({ action: "configure", summary }));
}
