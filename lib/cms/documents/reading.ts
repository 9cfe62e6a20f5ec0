import { authorize, authorizeEditorial, type Action } from "../access/rights";
import type { Context } from "../context";
import { chooseAndCount, chooseRows, countMatching, sortsEveryMatch } from "../query/choose";
import { parsePaging } from "../query/parse-paging";
import { parseQuery, type Params } from "../query/parse-query";
import type { Entry, Paging, Query } from "../query/query";
import { readMatching, readRows } from "../query/read";
import { readAsJson } from "../query/read-as-json";
import type { ContentType } from "../schema/model";

/** Strapi's `meta.pagination`: by page or by offset, as the caller asked. */
export type Pagination =
  | { page: number; pageSize: number; pageCount?: number; total?: number }
  | { start: number; limit: number; total?: number };

export interface Page {
  entries: Entry[];
  pagination: Pagination;
}

export interface JsonPage {
  /** The list of entries. */
  json: string;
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

async function choosePage(ctx: Context, query: Query): Promise<{ rows: number[]; pagination: Pagination }> {
  const paging = query.paging ?? parsePaging(ctx);
  const paged = { ...query, paging };
  const { rows, total: counted } =
    paging.withCount && sortsEveryMatch(query)
      ? await chooseAndCount(ctx, paged)
      : { rows: await chooseRows(ctx, paged), total: undefined };
  if (!paging.withCount) return { rows, pagination: paginationOf(paging, undefined) };
  // A page that is not full is the last, so it gives the total away.
  const isLast = rows.length < paging.limit && (rows.length > 0 || paging.offset === 0);
  const total = counted ?? (isLast ? paging.offset + rows.length : await countMatching(ctx, query));
  return { rows, pagination: paginationOf(paging, total) };
}

export async function readPage(ctx: Context, query: Query): Promise<Page> {
  const { rows, pagination } = await choosePage(ctx, query);
  return { entries: (await readRows(ctx, query, rows)).map(({ entry }) => entry), pagination };
}

export async function readJsonPage(ctx: Context, query: Query): Promise<JsonPage> {
  const { rows, pagination } = await choosePage(ctx, query);
  return { json: await readAsJson(ctx, query, rows), pagination };
}
