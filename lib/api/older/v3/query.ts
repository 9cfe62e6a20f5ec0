import {
  asList,
  coerce,
  invalid,
  isDictionary,
  type ContentType,
  type Dictionary,
  type Params,
} from "@/lib/cms";
import { inState } from "../publication";
import { isObjectId, fieldPathToday } from "./names";

/** Strapi 3's `contains` ignores case. */
const OPERATORS = new Map(
  Object.entries({
    eq: "$eq",
    ne: "$ne",
    lt: "$lt",
    lte: "$lte",
    gt: "$gt",
    gte: "$gte",
    in: "$in",
    nin: "$notIn",
    contains: "$containsi",
    ncontains: "$notContainsi",
    containss: "$contains",
    ncontainss: "$notContains",
    null: "$null",
  }),
);

function condition(type: ContentType, key: string, value: unknown): Dictionary {
  const [, stem = "", suffix = ""] = /^(.+)_([a-z]+)$/.exec(key) ?? [];
  // A field may itself be called `checked_in`.
  const operator = fieldPathToday(type, key).isField ? undefined : OPERATORS.get(suffix);
  const { names, isLink } = fieldPathToday(type, operator ? stem : key);
  if (asList(value).some(isObjectId) && (isLink || names.at(-1) === "id"))
    names.splice(isLink ? names.length : -1, 1, "documentId");
  return names.reduceRight<Dictionary>((inner, name) => ({ [name]: inner }), { [operator ?? "$eq"]: value });
}

/** The conditions that must all hold. */
function conditionsIn(type: ContentType, where: unknown): Dictionary[] {
  if (Array.isArray(where)) return where.flatMap((one) => conditionsIn(type, one));
  if (!isDictionary(where)) throw invalid("_where and _or hold conditions, such as _where[price_gte]=3.");
  return Object.entries(where).flatMap(([key, value]): Dictionary[] => {
    if (key === "_where" || key === "_and") return conditionsIn(type, value);
    if (key !== "_or") return [condition(type, key, value)];
    return [{ $or: asList(value).map((branch) => ({ $and: conditionsIn(type, branch) })) }];
  });
}

function sortOf(type: ContentType, sort: unknown): string[] {
  return asList(sort).flatMap((keys) => {
    if (typeof keys !== "string") throw invalid("_sort must name fields, such as _sort=name:DESC.");
    return keys
      .split(",")
      .map((key) => key.trim().replace(/^[^:]+/, (path) => fieldPathToday(type, path).names.join(".")));
  });
}

function wholeNumber(name: string, value: unknown, least: number): number | undefined {
  if (value === undefined) return undefined;
  const number = coerce("integer", value);
  if (typeof number !== "number" || number < least)
    throw invalid(`${name} must be a whole number from ${least}.`);
  return number;
}

/** Every key that is not one of Strapi 3's own is a condition, so the engine refuses one that it does not know. */
export function paramsOf(type: ContentType, query: Params): Params {
  const { _sort, _start, _limit, _locale, _publicationState, _q, ...where } = query;
  const $and = conditionsIn(type, where);
  const [start, limit] = [wholeNumber("_start", _start, 0), wholeNumber("_limit", _limit, -1)];
  const params = {
    _q,
    locale: _locale === "all" ? "*" : _locale,
    ...($and.length > 0 && { filters: { $and } }),
    ...(_sort !== undefined && { sort: sortOf(type, _sort) }),
    ...((start ?? limit) !== undefined && { pagination: { start, limit } }),
  };
  return inState(type, params, _publicationState);
}
