import type { Context } from "../context";
import { allOf, empty, identifier, join, raw, rowCount, sql, type Sql } from "../database/sql";
import { compileFilter } from "./compile-filter";
import { compileSort } from "./compile-sort";
import { joinsSearchEntry } from "./gates";
import { briefFor, isSortedByIndex, matchesOneAtMost } from "./index-advice";
import type { Paging, Query } from "./query";
import { rootRows, type View } from "./visibility";

// A page is chosen by id alone, so sorting never carries long text along.

export function matchingRows(ctx: Context, query: Query, documentId?: string): { view: View; source: Sql } {
  const { type, selection, search } = query;
  const { view, conditions } = rootRows(ctx, query);
  const brief = documentId === undefined && briefFor(query);
  const tables = [sql`${identifier(type.table)} t0 ${brief ? ctx.db.dialect.through(brief) : empty}`];
  if (documentId !== undefined) conditions.push(sql`t0."documentId" = ${documentId}`);
  if (selection.filter) conditions.push(compileFilter(view, selection.filter));
  if (search?.length) {
    tables.unshift(sql`(${ctx.db.dialect.search.matches(type.searchTable, search)}) found`);
    conditions.push(joinsSearchEntry(ctx, "t0", type, raw("found._row")));
  } else if (search) {
    // Only punctuation was typed, and no word matches that.
    conditions.push(raw("1 = 0"));
  }
  return { view, source: sql`from ${join(tables, " cross join ")} where ${allOf(conditions)}` };
}

/** Ends in the id, so that paging never repeats or skips an entry. */
function ordering(view: View, { selection: { sort }, search, inBin }: Query): Sql {
  if (sort.length > 0)
    return join([...compileSort(view, sort), raw(sort.at(-1)?.descending ? "t0.id desc" : "t0.id asc")]);
  if (search?.length) return raw("found._rank asc, t0.id desc");
  return raw(inBin ? "t0._deleted_at desc, t0.id desc" : "t0.id asc");
}

function windowOf(paging: Paging | null): Sql {
  return paging ? sql`limit ${rowCount(paging.limit)} offset ${rowCount(paging.offset)}` : empty;
}

export async function chooseRows(ctx: Context, query: Query, documentId?: string): Promise<number[]> {
  const { view, source } = matchingRows(ctx, query, documentId);
  // Even one row would have to be fetched for its keys, and go through a sort.
  const order = matchesOneAtMost(query) ? empty : sql`order by ${ordering(view, query)}`;
  const statement = sql`select t0._row ${source} ${order} ${windowOf(query.paging)}`;
  return (await ctx.slowQueries.read<{ _row: number }>(ctx, statement, query)).map(({ _row }) => _row);
}

/** True if a page cannot be chosen without a look at every match, which may then as well count them. */
export function sortsEveryMatch(query: Query): boolean {
  return query.search !== null || (query.selection.filter !== null && !isSortedByIndex(query));
}

/** Of a row's key in a list, with its comma. */
const LONGEST_KEY = 17;

/** One pass, in which an aggregate reads the sorted matches. That is quicker than to keep them in a table. */
export async function chooseAndCount(
  ctx: Context,
  query: Query & { paging: Paging },
): Promise<{ rows: number[]; total: number }> {
  const { offset, limit } = query.paging;
  const { view, source } = matchingRows(ctx, query);
  const length = Math.min((offset + limit) * LONGEST_KEY, 2 ** 30);
  const statement = sql`select count(*) as total,
    substr(string_agg(cast(_row as text), ','), 1, cast(${length} as integer)) as keys
    from (select t0._row ${source} order by ${ordering(view, query)}) sorted`;
  const [found] = await ctx.slowQueries.read<{ keys: string | null; total: number }>(ctx, statement, query);
  const keys = found?.keys?.split(",") ?? [];
  return { rows: keys.slice(offset, offset + limit).map(Number), total: found?.total ?? 0 };
}

function counting(ctx: Context, query: Query): Sql {
  // A transaction may be a migration, during which no tally is kept.
  const isWhole = !query.selection.filter && !query.search && !ctx.db.isTransaction;
  const tallied = isWhole && rootRows(ctx, query).tallied;
  if (!tallied) return sql`select count(*) as total ${matchingRows(ctx, query).source}`;
  return sql`select cast(sum(total) as bigint) as total from masthead_tallies t0
    where table_name = ${query.type.table} and ${allOf(tallied)}`;
}

export async function countMatching(ctx: Context, query: Query): Promise<number> {
  const [row] = await ctx.slowQueries.read<{ total: number | null }>(ctx, counting(ctx, query), query);
  return row?.total ?? 0;
}
