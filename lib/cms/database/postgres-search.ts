import type { FullTextIndex, SearchPhrases } from "./database";
import { allOf, identifier, join, raw, sql, type Sql } from "./sql";

// A tsvector holds 1 MB, and forgets positions past 16,383. So it only narrows the rows down, and
// phrases are looked for in the tokens themselves. A row with too many words has no tsvector.
const MAX_VECTOR_BYTES = 900_000;

function spaced(tokens: readonly string[]): string {
  return ` ${tokens.join(" ")} `;
}

function vectorOf(tokens: readonly string[]): string | null {
  const words = [...new Set(tokens)].map((word) => `'${word}'`).join(" ");
  return Buffer.byteLength(words) > MAX_VECTOR_BYTES ? null : words;
}

function matches(table: string, phrases: SearchPhrases): Sql {
  const needles = phrases.map((tokens, index) => ({
    text: index === phrases.length - 1 ? spaced(tokens).trimEnd() : spaced(tokens),
    isPhrase: tokens.length > 1,
  }));
  const holds = (column: string, text: string): Sql => sql`strpos(${raw(column)}, ${text}) > 0`;
  const anywhere = ({ text }: { text: string }): Sql =>
    sql`(${holds("title", text)} or ${holds("body", text)})`;
  const query = `${phrases
    .flat()
    .map((word) => `'${word}'`)
    .join(" & ")}:*`;
  const inTitle = needles.map(({ text }) => sql`cast(${holds("title", text)} as integer)`);
  return sql`select _row, -(${join(inTitle, " + ")}) as _rank from ${identifier(table)}
    where (words @@ cast(${query} as tsquery) and ${allOf(needles.filter(({ isPhrase }) => isPhrase).map(anywhere))})
      or (words is null and ${allOf(needles.map(anywhere))})`;
}

export const postgresSearch: FullTextIndex = {
  create: (table) => [
    sql`create table ${identifier(table)} (_row bigint primary key, title text not null, body text not null, words tsvector)`,
    sql`create index on ${identifier(table)} using gin (words)`,
    sql`create index on ${identifier(table)} (_row) where words is null`,
  ],
  put: (table, row, { title, body }) => sql`
    insert into ${identifier(table)} values (${row}, ${spaced(title)}, ${spaced(body)}, ${vectorOf([...title, ...body])})
    on conflict (_row) do update set title = excluded.title, body = excluded.body, words = excluded.words`,
  remove: (table, row) => sql`delete from ${identifier(table)} where _row = ${row}`,
  matches,
};
