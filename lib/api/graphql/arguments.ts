import { CmsError, isDictionary, shapeBehind, type Dictionary, type Params, type Shape } from "@/lib/cms";
import type { GraphqlSettings } from "./settings";

const LOGICAL = ["and", "or", "not"];

export const NO_LIMIT = -1;

export interface Window {
  start: number;
  limit: number;
}

function withoutNulls(values: unknown): Dictionary {
  return Object.fromEntries(
    Object.entries(values ?? {}).filter(([, value]) => value !== null && value !== undefined),
  );
}

/** Gives operators their `$`. Within a scalar's filter, where there is no `shape`, every key is one. */
function toFilters(value: unknown, shape?: Shape): unknown {
  if (Array.isArray(value)) return value.map((item) => toFilters(item, shape));
  if (!isDictionary(value)) return value;
  const conditions = Object.entries(value).flatMap(([key, inner]) => {
    const field = shape?.fields.get(key);
    if (field) {
      const next = shapeBehind(field);
      return next && inner === null ? [] : [[key, toFilters(inner, next)]];
    }
    if (!LOGICAL.includes(key)) return [[`$${key}`, inner]];
    return inner === null ? [] : [[`$${key}`, toFilters(inner, shape)]];
  });
  return Object.fromEntries(conditions);
}

export function toWindow(pagination: unknown, { defaultLimit, maxLimit }: GraphqlSettings): Window {
  const { page, pageSize, start, limit } = withoutNulls(pagination) as Record<string, number | undefined>;
  if ((page ?? pageSize) !== undefined && (start ?? limit) !== undefined)
    throw new CmsError("PaginationError", "Use page and pageSize, or start and limit, but not both kinds.");
  const asked = limit ?? pageSize ?? defaultLimit;
  const size = Math.min(
    asked === NO_LIMIT ? Infinity : Math.max(asked, 1),
    maxLimit === NO_LIMIT ? Infinity : maxLimit,
  );
  if (size === Infinity) return { start: Math.max(start ?? 0, 0), limit: NO_LIMIT };
  const offset = start ?? ((page ?? 1) - 1) * size;
  return { start: Math.min(Math.max(offset, 0), Number.MAX_SAFE_INTEGER), limit: size };
}

/** A field's arguments as the engine's parameters, but for paging. Those that a project added are left out. */
export function toParams(
  shape: Shape,
  { filters, sort, status, locale, publicationFilter, _q }: Dictionary,
): Params {
  const keys = Array.isArray(sort) ? sort.filter((key) => key !== null) : sort;
  return withoutNulls({
    filters: toFilters(filters, shape),
    sort: keys,
    status,
    locale,
    publicationFilter,
    _q,
  });
}
