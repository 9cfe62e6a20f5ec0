import { setImmediate } from "node:timers/promises";
import chunk from "lodash/chunk.js";
import {
  coerce,
  invalid,
  isDictionary,
  limits,
  type ContentType,
  type Context,
  type Dictionary,
  type Params,
} from "@/lib/cms";
import { isLive, statusOf, unguarded, type Place } from "./place";

// Strapi 3 and 4 kept one version of an entry, which `publishedAt` made live. Today a draft never has that time.

/** The status to save with, and whether the published version must then be taken down. */
export function savingOf(
  type: ContentType,
  publishedAt: unknown,
  place: Place | undefined,
  ofNewEntries: "draft" | "published",
): { status: "draft" | "published"; unpublishes: boolean } {
  if (!type.drafts) return { status: "published", unpublishes: false };
  if (publishedAt === null) return { status: "draft", unpublishes: place?.state === "published" };
  if (publishedAt === undefined)
    return { status: place && isLive(place) ? statusOf(place) : ofNewEntries, unpublishes: false };
  if (!coerce("datetime", publishedAt))
    throw invalid("The time of publishing must be null, or such as 2026-03-14T09:30:00Z.");
  return { status: "published", unpublishes: false };
}

/** Takes the conditions on `publishedAt` out of a filter, and notes what each asks: is it null? */
function withoutPublishedAt(filters: unknown, asks: Set<boolean>, isRequired = true): unknown {
  if (Array.isArray(filters)) return filters.map((one) => withoutPublishedAt(one, asks, isRequired));
  if (!isDictionary(filters)) return filters;
  const { publishedAt, ...others } = filters;
  const conditions = isDictionary(publishedAt) ? publishedAt : { $eq: publishedAt };
  for (const [given, operand] of publishedAt === undefined ? [] : Object.entries(conditions)) {
    const isNullItself = operand === null && /^\$?(eq|ne)$/.test(given);
    const [operator, flag] = isNullItself
      ? ["null", given.endsWith("eq")]
      : [given, coerce("boolean", operand)];
    if (!isRequired || !/^\$?(null|notNull)$/.test(operator) || typeof flag !== "boolean")
      throw invalid("In a preview, a filter can ask of the time of publishing only whether it is null.");
    asks.add(flag === operator.endsWith("null"));
  }
  // GraphQL writes its operators without the `$`.
  for (const key of Object.keys(others).filter((name) => /^\$?(and|or|not)$/.test(name)))
    others[key] = withoutPublishedAt(others[key], asks, isRequired && key.endsWith("and"));
  return others;
}

/** An entry's last save stands in for the time of publishing, which its draft lacks. */
function sortedInPreview(sort: unknown): unknown {
  return sort && JSON.parse(JSON.stringify(sort).replaceAll(/\bpublishedAt\b/g, "updatedAt"));
}

/** Puts `publicationState` into today's parameters. */
export function inState(type: ContentType, params: Params, state: unknown = "live"): Params {
  if (state !== "live" && state !== "preview") throw invalid("publicationState must be live or preview.");
  if (state === "live") return params;
  if (!type.drafts) return { ...params, status: "draft" };
  const asks = new Set<boolean>();
  const filters = withoutPublishedAt(params.filters, asks);
  if (asks.size > 1) throw invalid("The time of publishing cannot be both null and not.");
  const [isNull] = asks;
  const publicationFilter = isNull ? "never-published" : "has-published-version";
  const sort = sortedInPreview(params.sort);
  return { ...params, status: "draft", filters, sort, ...(asks.size > 0 && { publicationFilter }) };
}

/** When the drafts in one answer were last published. Those that ask together share a read. */
export class PublishTimes {
  private readonly waiting = new Map<
    ContentType,
    { ids: unknown[]; times: Promise<Map<unknown, unknown>> }
  >();

  constructor(private readonly ctx: Context) {}

  async of(type: ContentType, { id, publishedAt }: Dictionary): Promise<unknown> {
    if (publishedAt !== null || !type.drafts || typeof id !== "number") return publishedAt;
    const batch = this.waiting.get(type) ?? { ids: [], times: this.read(type) };
    this.waiting.set(type, batch);
    batch.ids.push(id);
    return (await batch.times).get(id) ?? null;
  }

  private async read(type: ContentType): Promise<Map<unknown, unknown>> {
    await setImmediate();
    const ids = new Set(this.waiting.get(type)?.ids);
    this.waiting.delete(type);
    const times = new Map<unknown, unknown>();
    for (const $in of chunk([...ids], limits.queryListItems)) {
      const params = { filters: { id: { $in } }, fields: ["publishedAt"], locale: "*" };
      for (const { id, publishedAt } of await unguarded(this.ctx, type).findMany(params))
        times.set(id, publishedAt);
    }
    return times;
  }
}
