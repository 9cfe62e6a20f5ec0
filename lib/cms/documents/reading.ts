import { authorize, authorizeEditorial, type Action } from "../access/rights";
import type { Context } from "../context";
import { chooseAndCount, chooseRows, countMatching, sortsEveryMatch } from "../query/choose";
import { parsePaging } from "../query/parse-paging";
import { parseQuery, type Params } from "../query/parse-query";
import type { Entry, Paging, Query } from "../query/query";
import { readMatching, readRows } from "../query/read";
import type { ContentType } from "../schema/model";

/** Strapi's `meta.pagination`: by page or by offset, as the caller asked. */
export type Pagination =
  | { page: number; pageSize: number; pageCount?: number; total?: number }
  | { start: number; limit: number; total?: number };

export interface Page {
  entries: Entry[];
  pagination: Pagination;
}

export function paginationOf({ page, limit, offset }: Paging, total: number | undefined): Pagination {
  if (page === null) return { start: offset, limit, ...(total !== undefined && { total }) };
  return {
    page,
    pageSize: limit,
    ...(total !== undefined && { pageCount: Math.ceil(total / limit), total }),
  };
}

/** Checks the caller's right to read, and then their parameters. */
export function readQuery(
  ctx: Context,
  type: ContentType,
  action: Extract<Action, "find" | "findOne" | "readBin">,
  params: Params,
): Query {
  authorize(ctx, type, action);
  const query = parseQuery(ctx, type, params, { inBin: action === "readBin" });
  if ((query.draft && type.drafts) || query.states) authorize(ctx, type, "readDrafts");
  if (query.withEditorial) authorizeEditorial(ctx, type);
  return query;
}

export async function readEntries(ctx: Context, query: Query): Promise<Entry[]> {
  return (await readMatching(ctx, query)).map(({ entry }) => entry);
}

export async function readPage(ctx: Context, query: Query): Promise<Page> {
  const paging = query.paging ?? parsePaging(ctx);
  const paged = { ...query, paging };
  const { rows, total: counted } =
    paging.withCount && sortsEveryMatch(query)
      ? await chooseAndCount(ctx, paged)
      : { rows: await chooseRows(ctx, paged) };
  const entries = (await readRows(ctx, query, rows)).map(({ entry }) => entry);
  if (!paging.withCount) return { entries, pagination: paginationOf(paging, undefined) };
  // A page that is not full is the last, so it gives the total away.
  const isLast = entries.length < paging.limit && (entries.length > 0 || paging.offset === 0);
  const total = counted ?? (isLast ? paging.offset + entries.length : await countMatching(ctx, query));
  return { entries, pagination: paginationOf(paging, total) };
}
