import {
  invalid,
  limits,
  shapeBehind,
  withOrigin,
  type ContentType,
  type Context,
  type Dictionary,
  type Documents,
  type Entry,
  type NestedField,
  type Params,
  type Shape,
} from "@/lib/cms";
import { NO_LIMIT, toParams, toWindow, type Window } from "./arguments";
import type { Operation } from "./context";

/** A list as Strapi's resolvers pass it on: `pageInfo` is counted from `info`, and only if it is asked for. */
export interface Connection {
  nodes: Dictionary[];
  info?: { args: Params & Partial<Window>; resourceUID: string };
  pageInfo?: PageInfo;
  /** Whose rights it was read with, which a project may have widened for this one field. */
  ctx?: Context;
}

interface PageInfo {
  total: number;
  page: number;
  pageSize: number;
  pageCount: number;
}

/** So that the entry's relations follow the status and locale that it was asked for with. */
export function asAnswer(entry: Entry, { status, locale }: Params): Entry {
  return withOrigin(entry, { draft: status === "draft", locale: locale as string | undefined });
}

/** As in Strapi, a page of GraphQL's has no cap but the size of the answer. */
function uncapped(ctx: Context, { uid }: ContentType): Documents {
  return ctx.as({ ...ctx.actor, maxPageSize: limits.entriesPerAnswer + 1 }).documents(uid);
}

function within({ start, limit }: Window, atMost: number): Window {
  return { start, limit: limit === NO_LIMIT ? atMost : Math.min(limit, atMost) };
}

export function pageInfo({ start = 0, limit = NO_LIMIT }: Partial<Window>, total: number): PageInfo {
  return limit === NO_LIMIT
    ? { total, page: 1, pageSize: Math.max(total - start, 0), pageCount: 1 }
    : { total, page: Math.floor(start / limit) + 1, pageSize: limit, pageCount: Math.ceil(total / limit) };
}

export async function readOne(
  { ctx, reader }: Operation,
  type: ContentType,
  args: Dictionary,
): Promise<Entry | null> {
  const params = toParams(type, args);
  const [entry] = await reader.list(async () => {
    const found = await ctx.documents(type.uid).findOne(documentIdIn(args), params);
    return found ? [found] : [];
  });
  return entry ? asAnswer(entry, params) : null;
}

export async function readList(
  operation: Operation,
  type: ContentType,
  args: Dictionary,
): Promise<Connection> {
  const params = toParams(type, args);
  const window = toWindow(args.pagination, operation.settings);
  const entries = await operation.reader.list((atMost) =>
    uncapped(operation.ctx, type).findMany({ ...params, pagination: within(window, atMost) }),
  );
  return {
    nodes: entries.map((entry) => asAnswer(entry, params)),
    info: { args: { ...params, ...window }, resourceUID: type.uid },
    ctx: operation.ctx,
  };
}

export async function readPageInfo(operation: Operation, connection: Connection): Promise<PageInfo> {
  const { nodes, info, ctx = operation.ctx } = connection;
  if (connection.pageInfo || !info?.resourceUID) return connection.pageInfo ?? pageInfo({}, nodes.length);
  const { start, limit, filters, status, locale, publicationFilter, _q } = info.args;
  const total = await ctx
    .documents(info.resourceUID)
    .count({ filters, status, locale, publicationFilter, _q });
  return pageInfo({ start, limit }, total);
}

export async function readBin(
  operation: Operation,
  type: ContentType,
  args: Dictionary,
): Promise<Connection> {
  const params = { ...toParams(type, args), status: "draft" };
  const window = toWindow(args.pagination, operation.settings);
  let total = 0;
  const entries = await operation.reader.list(async (atMost) => {
    const pagination = { ...within(window, atMost), withCount: true };
    const page = await uncapped(operation.ctx, type).findInBin({ ...params, pagination });
    total = page.pagination.total ?? 0;
    return page.entries;
  });
  return { nodes: entries.map((entry) => asAnswer(entry, params)), pageInfo: pageInfo(window, total) };
}

/** A relation, component or zone of one entry, read together with that of its siblings. */
export function readNested(
  { ctx, reader, settings }: Operation,
  { shape, field, parent }: { shape: Shape; field: NestedField; parent: Dictionary },
  args: Dictionary,
): Promise<unknown> {
  const target = pagedTarget(field);
  if (!target) return reader.related(ctx, { shape, field, options: {} }, parent);
  const { filters, sort } = toParams(target, args);
  const { start, limit } = within(toWindow(args.pagination, settings), limits.entriesPerAnswer + 1);
  return reader.related(
    ctx,
    { shape, field, options: { filters, sort }, window: { offset: start, limit } },
    parent,
  );
}

/** The shape of a list that can be filtered, sorted and paged. One that mixes shapes cannot. */
export function pagedTarget(field: NestedField): Shape | undefined {
  return field.many ? shapeBehind(field) : undefined;
}

/** Null addresses a single type's one document. */
export function documentIdIn({ documentId }: Dictionary): string | null {
  if (documentId === undefined) return null;
  if (String(documentId).includes("\0")) throw invalid("documentId holds a character that no id has.");
  return String(documentId);
}
