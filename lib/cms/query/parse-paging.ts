import { CmsError, invalid, invalidKey } from "../errors";
import { coerce, toBoolean } from "../fields/scalars";
import { limits } from "../limits";
import { isDictionary } from "../values";
import type { Paging } from "./query";

function wholeNumber(name: string, value: unknown, fallback: number): number {
  const number = coerce("integer", value ?? fallback);
  if (typeof number !== "number") throw invalid(`pagination[${name}] must be a whole number.`);
  return number;
}

function capped(size: number): number {
  return size === -1 ? limits.maxPageSize : Math.min(Math.max(size, 1), limits.maxPageSize);
}

export function parsePaging(value: unknown = {}): Paging {
  if (!isDictionary(value)) throw invalid("pagination must be an object, such as pagination[page]=2.");
  const { page, pageSize, start, limit, withCount: counted = true, ...unknown } = value;
  const [unknownKey] = Object.keys(unknown);
  if (unknownKey !== undefined) throw invalidKey(unknownKey, "pagination");
  const withCount = toBoolean(counted);
  if (withCount === undefined) throw invalid("pagination[withCount] must be true or false.");

  if (start === undefined && limit === undefined) {
    const number = Math.max(wholeNumber("page", page, 1), 1);
    const size = capped(wholeNumber("pageSize", pageSize, limits.defaultPageSize));
    return {
      page: number,
      limit: size,
      offset: Math.min((number - 1) * size, Number.MAX_SAFE_INTEGER),
      withCount,
    };
  }
  if (page !== undefined || pageSize !== undefined) {
    throw new CmsError("PaginationError", "Use page and pageSize, or start and limit, but not both kinds.");
  }
  const offset = Math.max(wholeNumber("start", start, 0), 0);
  return {
    page: null,
    offset,
    limit: capped(wholeNumber("limit", limit, limits.defaultPageSize)),
    withCount,
  };
}
