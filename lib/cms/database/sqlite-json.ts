import type Sqlite from "better-sqlite3";
import { limits } from "../limits";
import type { JsonMember, JsonWriter } from "./database";
import { bytesIn, empty, identifier, join, raw, sql, varyingLast, type Sql } from "./sql";

// A statement cannot be interrupted, and builds its answer in memory. So it counts the rows that it visits,
// and gives up within the limits of an answer.
const MOST_STEPS = 2000;
const MOST_ENTRY_BYTES = Math.floor(limits.answerTextBytes / MOST_STEPS);

const GAVE_UP = new Error("This is too much to write as JSON in one statement.");

let stepsLeft = 0;

function giveUp(): never {
  throw GAVE_UP;
}

export function addJsonFunctions(connection: Sqlite.Database): void {
  connection.function("give_up", giveUp);
  connection.function("take_step", { varargs: true }, () => (--stepsLeft < 0 ? giveUp() : 1));
  // SQLite would write 5 as 5.0.
  connection.function("number_as_json", { deterministic: true }, (number) => JSON.stringify(number));
}

function literal(text: string): Sql {
  return raw(`'${text.replaceAll("'", "''")}'`);
}

/** To SQLite, what a subquery gives is plain text. It is spliced in, as parsing it again is slow. */
function objectOf(values: readonly JsonMember[], [first, ...others]: readonly JsonMember[]): Sql {
  const pairs = values.map(([name, value]) => sql`${literal(name)}, ${value}`);
  if (!first) return sql`json_object(${join(pairs)})`;
  // The 0 holds the place of the first nested value, so that no other closing brace is trimmed.
  const start = sql`rtrim(json_object(${join([...pairs, sql`${literal(first[0])}, 0`])}), '0}')`;
  const rest = others.flatMap(([name, value]) => [literal(`,${JSON.stringify(name)}:`), value]);
  return sql`concat(${join([start, first[1], ...rest])}, '}')`;
}

export const sqliteJson: JsonWriter = {
  value(stored, type) {
    if (type === "json") return sql`json(${stored})`;
    if (type === "float") return sql`json(number_as_json(${stored}))`;
    if (type === "biginteger") return sql`cast(${stored} as text)`;
    if (type !== "boolean") return stored;
    return sql`json(case when ${stored} then 'true' when not ${stored} then 'false' end)`;
  },
  object(values, nested, texts) {
    const object = objectOf(values, nested);
    if (texts.length === 0) return object;
    return sql`iif(${bytesIn(texts)} > ${raw(String(MOST_ENTRY_BYTES))}, give_up(), ${object})`;
  },
  // Its argument ties it to the loop over the links, so those to hidden rows count too.
  step: (position) => sql`take_step(${position})`,
  list: (item, source, order) =>
    sql`(select concat('[', group_concat(${item} order by ${order}), ']') ${source})`,
  first: (item, source, order) =>
    sql`coalesce((select ${item} ${source} ${order ? sql`order by ${order} limit 1` : empty}), 'null')`,
  reader(item, table) {
    const statementFor = varyingLast(sql`select concat('[', group_concat(${item}), ']') as json
      from json_each(${"[]"}) chosen cross join ${identifier(table)} t0 where t0._row = chosen.value`);
    return async (db, rows) => {
      stepsLeft = MOST_STEPS - rows.length;
      if (stepsLeft < 0) return null;
      try {
        return (await db.get<{ json: string }>(statementFor(JSON.stringify(rows))))?.json ?? null;
      } catch (error) {
        if (error === GAVE_UP) return null;
        throw error;
      }
    };
  },
};
