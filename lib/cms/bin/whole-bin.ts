import { may } from "../access/rights";
import type { Context } from "../context";
import { join, sql } from "../database/sql";
import { paginationOf, readQuery, type Pagination } from "../documents/reading";
import { findReferrers } from "../links/references";
import { parsePaging } from "../query/parse-paging";
import type { Params } from "../query/parse-query";
import { ALL_LOCALES, type Entry } from "../query/query";
import { countMatching, matchingRows } from "../query/choose";
import { readRows } from "../query/read";
import { outlineOf } from "../query/outline";
import type { ContentType } from "../schema/model";

/** Counts by route. Types with none are left out. */
type Tally = Record<string, number>;

interface BinSearch {
  route?: unknown;
  _q?: unknown;
  pagination?: unknown;
}

function typesInBin(ctx: Context): ContentType[] {
  return [...ctx.model.types.values()].filter((type) => may(ctx, type, "readBin"));
}

function binQuery(ctx: Context, type: ContentType, params: Params) {
  return readQuery(ctx, type, "readBin", { ...params, locale: ALL_LOCALES });
}

function binnedBy(ctx: Context, type: ContentType, until: unknown) {
  return binQuery(ctx, type, { filters: until === undefined ? {} : { deleted_at: { $lte: until } } });
}

/** How many translations the caller can see in the bin; with `until`, only those that were there by then. */
export async function tallyBin(ctx: Context, until?: unknown): Promise<Tally> {
  const tally: Tally = {};
  for (const type of typesInBin(ctx)) {
    const count = await countMatching(ctx, binnedBy(ctx, type, until));
    if (count > 0) tally[type.route] = count;
  }
  return tally;
}

/** What would lose a link if the caller emptied the bin of all that was there by `until`. */
export async function findReferrersOfBin(ctx: Context, until?: unknown): ReturnType<typeof findReferrers> {
  const doomed = new Map<ContentType, string[]>();
  for (const type of typesInBin(ctx).filter((one) => may(ctx, one, "purge") && may(ctx, one, "find"))) {
    const { source } = matchingRows(ctx, binnedBy(ctx, type, until));
    const rows = await ctx.db.all<{ id: string }>(
      sql`select t0."documentId" as id ${source} order by t0._deleted_at desc`,
    );
    const ids = rows.map(({ id }) => id);
    if (ids.length > 0) doomed.set(type, ids);
  }
  return findReferrers(ctx, doomed);
}

/** The bins of all types as one list, last binned first. Each entry has its title field. */
export async function findInWholeBin(
  ctx: Context,
  { route, _q, pagination }: BinSearch,
): Promise<{ entries: { route: string; entry: Entry }[]; pagination: Pagination }> {
  const paging = parsePaging(ctx, pagination);
  const queries = typesInBin(ctx)
    .filter((type) => !route || type.route === route)
    .map((type) =>
      binQuery(ctx, type, { ...outlineOf(type), _q, withEditorial: true, withHighlights: true }),
    );
  if (queries.length === 0) return { entries: [], pagination: paginationOf(paging, 0) };

  const bins = queries.map(
    (query, index) =>
      sql`select cast(${index} as integer) as query, t0._row, t0._deleted_at ${matchingRows(ctx, query).source}`,
  );
  const whole = sql`from (${join(bins, " union all ")}) whole`;
  const counted = await ctx.db.get<{ total: number }>(sql`select count(*) as total ${whole}`);
  const chosen = await ctx.db.all<{ query: number; _row: number }>(sql`
    select query, _row ${whole} order by _deleted_at desc, query, _row desc
    limit ${paging.limit} offset ${paging.offset}`);

  const entries = [];
  for (const { query: index, _row } of chosen) {
    const query = queries[index];
    const [found] = query ? await readRows(ctx, query, [_row]) : [];
    if (query && found) entries.push({ route: query.type.route, entry: found.entry });
  }
  return { entries, pagination: paginationOf(paging, counted?.total ?? 0) };
}
