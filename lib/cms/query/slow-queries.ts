import type { Context } from "../context";
import type { Sql } from "../database/sql";
import { suggestIndex } from "./index-advice";
import type { Filter, Query, Step } from "./query";

const MOST_SHAPES = 1000;
/** A shape may have been slow by chance, or have got its index since. */
const QUICK_RUNS_TO_RETURN = 20;

export interface QueryLimits {
  /** A statement that takes this long is logged, and from then on runs apart. */
  slowMs?: number | undefined;
  /** How long it may then run. */
  timeoutMs?: number | undefined;
}

export interface SlowQueries {
  /** Runs a statement whose shape a caller chose. `subject` is the query, or the relation that is being populated. */
  read<Row>(ctx: Context, statement: Sql, subject: Query | Step): Promise<Row[]>;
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

/** A shape is a statement's text, which holds none of its values. */
export function watchSlowQueries({ slowMs = 100, timeoutMs = 10_000 }: QueryLimits = {}): SlowQueries {
  const quickRunsOf = new Map<string, number>();

  async function readApart<Row>({ db }: Context, statement: Sql, shape: string): Promise<Row[]> {
    const { rows, milliseconds } = await db.apart<Row>(statement, timeoutMs);
    const quickRuns = milliseconds < slowMs / 2 ? (quickRunsOf.get(shape) ?? 0) + 1 : 0;
    if (quickRuns < QUICK_RUNS_TO_RETURN) quickRunsOf.set(shape, quickRuns);
    else quickRunsOf.delete(shape);
    return rows;
  }

  return {
    async read<Row>(ctx: Context, statement: Sql, subject: Query | Step): Promise<Row[]> {
      // An export may take its time, and a transaction must see its own writes.
      if (ctx.actor.kind === "system" || ctx.db.isTransaction) return ctx.db.all<Row>(statement);
      if (quickRunsOf.size > 0 && quickRunsOf.has(statement.sql))
        return readApart(ctx, statement, statement.sql);

      const { rows, milliseconds } = await ctx.db.timed<Row>(statement);
      if (milliseconds < slowMs || quickRunsOf.has(statement.sql)) return rows;
      console.warn(`Slow query, ${Math.round(milliseconds)} ms: ${describe(subject)}`);
      quickRunsOf.set(statement.sql, 0);
      if (quickRunsOf.size > MOST_SHAPES) quickRunsOf.delete(quickRunsOf.keys().next().value as string);
      return rows;
    },
  };
}
