import type { Context } from "../context";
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

export interface PagingRules {
  defaultLimit: number;
  maxLimit: number;
  withCount: boolean;
}

const USUAL: PagingRules = {
  defaultLimit: limits.defaultPageSize,
  maxLimit: limits.maxPageSize,
  withCount: true,
};

/** A project's rules are for its API's callers: the studio keeps the usual ones, and its own code has no cap. */
function rulesFor({ actor, plugins }: Context): PagingRules {
  if (actor.trusted && actor.role === "system") return { ...USUAL, maxLimit: Number.MAX_SAFE_INTEGER };
  if (actor.maxPageSize) return { ...USUAL, maxLimit: actor.maxPageSize };
  if (actor.kind === "staff") return USUAL;
  return { ...USUAL, ...plugins.findLast(({ paging }) => paging)?.paging };
}

export function parsePaging(ctx: Context, value: unknown = {}): Paging {
  const { defaultLimit, maxLimit, withCount: countsByDefault } = rulesFor(ctx);
  const capped = (size: number): number => (size === -1 ? maxLimit : Math.min(Math.max(size, 1), maxLimit));
  if (!isDictionary(value)) throw invalid("pagination must be an object, such as pagination[page]=2.");
  const { page, pageSize, start, limit, withCount: counted = countsByDefault, ...unknown } = value;
  const [unknownKey] = Object.keys(unknown);
  if (unknownKey !== undefined) throw invalidKey(unknownKey, "pagination");
  const withCount = toBoolean(counted);
  if (withCount === undefined) throw invalid("pagination[withCount] must be true or false.");

  if (start === undefined && limit === undefined) {
    const number = Math.max(wholeNumber("page", page, 1), 1);
    const size = capped(wholeNumber("pageSize", pageSize, defaultLimit));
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
    limit: capped(wholeNumber("limit", limit, defaultLimit)),
    withCount,
  };
}
