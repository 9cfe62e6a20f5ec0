import type { Context } from "../context";
import { allOf, empty, identifier, join, raw, sql, type Sql } from "../database/sql";
import type { Row } from "../documents/rows";
import { limits } from "../limits";
import { annotationColumns, annotations } from "./annotate";
import { textAllowedTo } from "./answer-size";
import { compileFilter } from "./compile-filter";
import { compileSort } from "./compile-sort";
import { joinsSearchEntry, valueFor } from "./gates";
import { keyColumns, populate } from "./populate";
import type { Entry, Query } from "./query";
import { decodeScalars, selectScalars } from "./select";
import { fieldsToRead } from "./virtuals";
import { rootRows, type View } from "./visibility";

/** An entry, and the revision of the document that it shows. */
export interface Found {
  entry: Entry;
  revision: number;
}

export function matchingRows(ctx: Context, query: Query, documentId?: string): { view: View; source: Sql } {
  const { type, selection, search } = query;
  const { view, conditions } = rootRows(ctx, query);
  const tables = [sql`${identifier(type.table)} t0`];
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
    return join([...compileSort(view, sort), raw(sort.at(-1)?.descending ? "t0.id desc" : "t0.id")]);
  if (search?.length) return raw("found._rank, t0.id desc");
  return raw(inBin ? "t0._deleted_at desc, t0.id desc" : "t0.id");
}

/** Reads rows that have already been chosen, and gives them in that order. */
export async function readRows(ctx: Context, query: Query, rowIds: readonly number[]): Promise<Found[]> {
  if (rowIds.length === 0) return [];
  const { type, selection } = query;
  const others = [...keyColumns(type), "_revision", ...annotationColumns(query)];
  const fields = [...fieldsToRead(selection), ...(query.withHighlights ? type.searchFields : [])];
  const rows = await ctx.db.all<Row>(sql`
    select ${selectScalars("t0", fields, others, (field) => valueFor(ctx, "t0", field))} from ${identifier(type.table)} t0
    where ${ctx.db.dialect.isIn(raw("t0._row"), rowIds)}`);
  const byId = new Map(rows.map((row) => [row._row, row]));
  const nodes = rowIds
    .flatMap((id) => byId.get(id) ?? [])
    .map((row) => ({
      row,
      copies: 1,
      entry: Object.assign(decodeScalars(row, selection.fields), annotations(ctx, query, row)),
    }));

  const answer = {
    ctx,
    draft: query.draft,
    entriesLeft: Math.max(limits.entriesPerAnswer - nodes.length, 0),
    textLeft: textAllowedTo(ctx),
  };
  await populate(answer, selection, nodes, query.locale);
  return nodes.map(({ row, entry }) => ({ entry: entry as Entry, revision: row._revision }));
}

/** The page is chosen by id alone, so sorting never carries long text along. */
export async function readMatching(ctx: Context, query: Query, documentId?: string): Promise<Found[]> {
  const { view, source } = matchingRows(ctx, query, documentId);
  const { paging } = query;
  const window = paging ? sql`limit ${paging.limit} offset ${paging.offset}` : empty;
  const chosen = await ctx.db.all<{ _row: number }>(
    sql`select t0._row ${source} order by ${ordering(view, query)} ${window}`,
  );
  return readRows(
    ctx,
    query,
    chosen.map(({ _row }) => _row),
  );
}

export async function countMatching(ctx: Context, query: Query): Promise<number> {
  const row = await ctx.db.get<{ total: number }>(
    sql`select count(*) as total ${matchingRows(ctx, query).source}`,
  );
  return row?.total ?? 0;
}
