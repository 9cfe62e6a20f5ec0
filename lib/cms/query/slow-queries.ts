import type { Context } from "../context";
import type { Sql } from "../database/sql";
import { suggestIndex } from "./index-advice";
import type { Filter, Query, Selection, Step } from "./query";

const MOST_SHAPES = 1000;
const VERY_SLOW = 10;
/** A shape may have been slow by chance, or have got its index since. */
const QUICK_RUNS_TO_RETURN = 20;

export interface QueryLimits {
  /** A statement that keeps taking this long is logged, and from then on runs apart. */
  slowMs?: number | undefined;
  /** How long it may then run. */
  timeoutMs?: number | undefined;
}

export interface SlowQueries {
  /** Runs a statement whose shape a caller chose. `subject` is the query, or the relation that is being populated. */
  read<Row>(ctx: Context, statement: Sql, subject: Query | Step): Promise<Row[]>;
  /** Whether the statement that chose this query's rows has proved slow. */
  isSlow(query: Query): boolean;
}

function pathsIn(filter: Filter | null): string[] {
  if (!filter) return [];
  if (filter.kind === "compare") return [filter.field.name];
  if (filter.kind === "not") return pathsIn(filter.filter);
  if (filter.kind !== "related") return filter.filters.flatMap(pathsIn);
  return pathsIn(filter.filter).map((path) => `${filter.step.field.name}.${path}`);
}

/** Names fields, and never a value: that may be someone's address. */
function describe(subject: Query | Step): string {
  if ("from" in subject) return `${subject.from.uid}, populating ${subject.field.name}.`;
  const { filter, sort } = subject.selection;
  const sorted = sort.map(({ steps, field }) =>
    [...steps.map((step) => step.field.name), field.name].join("."),
  );
  const parts = [
    subject.type.uid,
    subject.search && "searched",
    filter && `filtered by ${[...new Set(pathsIn(filter))].slice(0, 10).join(" and ")}`,
    sorted.length > 0 && `sorted by ${sorted.join(" and ")}`,
  ];
  const index = suggestIndex(subject);
  const advice = index ? ` Try "indexes": ${JSON.stringify([index])} in the schema's options.` : "";
  return `${parts.filter(Boolean).join(", ")}.${advice}`;
}

interface Suspect {
  isProved: boolean;
  /** Since the last run that was not. */
  quickRuns: number;
}

/** A shape is a statement's text, which holds none of its values. */
export function watchSlowQueries({ slowMs = 100, timeoutMs = 10_000 }: QueryLimits = {}): SlowQueries {
  const suspects = new Map<string, Suspect>();
  const slow = new WeakSet<Selection>();

  /** Any statement is slow once in a while on a busy machine. So it takes two slow runs, or a very slow one. */
  function noteSlowRun(shape: string, milliseconds: number, subject: Query | Step): void {
    const known = suspects.get(shape);
    const isProved = known !== undefined || milliseconds >= slowMs * VERY_SLOW;
    if (isProved && !known?.isProved)
      console.warn(`Slow query, ${Math.round(milliseconds)} ms: ${describe(subject)}`);
    suspects.set(shape, { isProved, quickRuns: 0 });
    if (suspects.size > MOST_SHAPES) suspects.delete(suspects.keys().next().value as string);
  }

  return {
    isSlow: ({ selection }) => slow.has(selection),
    async read<Row>({ actor, db }: Context, statement: Sql, subject: Query | Step): Promise<Row[]> {
      // An export may take its time, and a transaction must see its own writes.
      if (actor.kind === "system" || db.isTransaction) return db.all<Row>(statement);
      const suspect = suspects.size > 0 ? suspects.get(statement.sql) : undefined;
      const { rows, milliseconds } = await (suspect?.isProved
        ? db.apart<Row>(statement, timeoutMs)
        : db.timed<Row>(statement));
      if (milliseconds >= slowMs) noteSlowRun(statement.sql, milliseconds, subject);
      // One that is only just quick enough would go back and forth, and be logged each time.
      else if (suspect?.isProved && milliseconds > slowMs / 2) suspect.quickRuns = 0;
      else if (suspect && ++suspect.quickRuns >= QUICK_RUNS_TO_RETURN) suspects.delete(statement.sql);
      if (suspects.size > 0 && "selection" in subject && suspects.get(statement.sql)?.isProved)
        slow.add(subject.selection);
      return rows;
    },
  };
}
