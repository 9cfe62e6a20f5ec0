import { catalogOf, type ColumnLayout, type TableLayout } from "../../database/catalog";
import type { Database } from "../../database/database";
import { quote } from "../../database/sql";

const TEXT = /'(?:[^']|'')*'/g;
const CAST = /::(character varying|double precision|timestamp with(out)? time zone|\w+)(\[\])?/g;

/** Respells what one database wrote in words that both know, as far as that is only a matter of spelling. */
export function portable(statement: string): string {
  const texts: string[] = [];
  return statement
    .replaceAll(TEXT, (text) => `'${texts.push(text) - 1}'`)
    .replaceAll("`", '"')
    .replaceAll(CAST, "")
    .replaceAll(/= ANY \(+ARRAY\[(.*?)\]\)/g, "in ($1)")
    .replace(" USING btree", "")
    .replaceAll(/'(\d+)'/g, (_text, index: string) => texts[Number(index)] as string);
}

/** Undefined for one that the other database could not work out. */
export function portableDefault(column: ColumnLayout): string | null | undefined {
  const value = portable(column.default ?? "null").replace(/^\((.*)\)$/, "$1");
  if (/^null$/i.test(value)) return null;
  if (/^(true|false)$/i.test(value)) return String(Number(/true/i.test(value)));
  if (/^(now\(\)|current_timestamp)$/i.test(value)) return "current_timestamp";
  return /^(-?[\d.]+|'([^']|'')*'|current_date)$/i.test(value) ? value : undefined;
}

export function declareColumn(db: Database, column: ColumnLayout): string {
  const value = portableDefault(column);
  const type = catalogOf(db).columnType(db, column.type);
  return `${quote(column.name)} ${type}${column.required ? " not null" : ""}${value ? ` default ${value}` : ""}`;
}

export function portableTable(db: Database, { name, columns, keys, foreignKeys }: TableLayout): string {
  const parts = [
    ...columns.map((column) => declareColumn(db, column)),
    ...keys,
    ...(catalogOf(db).declaresForeignKeys ? foreignKeys : []),
  ];
  return `create table ${quote(name)} (${parts.join(", ")})`;
}
