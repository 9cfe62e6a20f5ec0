import _ from "lodash";
import { isDictionary, QUERY_PARAMETERS, type ContentType, type Dictionary, type Params } from "@/lib/cms";

/** What Strapi sets by itself, whatever `data` says. */
const STAMPS = ["createdBy", "updatedBy", "locale", "localizations"];

const warned = new Set<string>();

/** Without the parameters that are not the engine's, and so are the project's own. */
export function knownParams(params: Dictionary): Params {
  return _.pickBy(params, (value, key) => value !== undefined && QUERY_PARAMETERS.includes(key));
}

/** Middleware relies on these, so no caller may slip one in by way of the address. */
const INSTRUCTIONS = ["documentId", "data", "start", "limit", "page", "pageSize"];

/** The parameters of a request that mean something only to the project's middleware. */
export function ownParams(query: Dictionary): Dictionary {
  const isOwn = (key: string): boolean =>
    /^[\w-]+$/.test(key) && !QUERY_PARAMETERS.includes(key) && !INSTRUCTIONS.includes(key);
  return _.pickBy(query, (_value, key) => isOwn(key));
}

function pagingOf({ page, pageSize, start, limit, pagination }: Dictionary): unknown {
  if (!_.isNil(start) || !_.isNil(limit)) return { start: start ?? 0, limit: limit ?? -1 };
  return _.isNil(page) && _.isNil(pageSize) ? pagination : { page, pageSize };
}

export function alsoWhere(params: Dictionary, filter: Dictionary): Dictionary {
  return { ...params, filters: _.isEmpty(params.filters) ? filter : { $and: [params.filters, filter] } };
}

/** The Document Service's parameters as the engine takes them. */
export function engineParams(type: ContentType, params: Dictionary): Params {
  const { locale } = params;
  const known = knownParams({ ...params, pagination: pagingOf(params) });
  if (!Array.isArray(locale)) return known;
  return { ...(type.localized ? alsoWhere(known, { locale: { $in: locale } }) : known), locale: "*" };
}

/** Strapi stores what it knows of the data that code gives it, so code often passes a whole entry back. */
export function storable(type: ContentType, data: unknown): Dictionary {
  return _.pickBy(isDictionary(data) ? data : {}, (_value, name) => {
    if (type.attributes.some((attribute) => attribute.name === name)) return true;
    const warning = `${type.uid} has no attribute ${name}, so that value is not stored.`;
    if (!type.fields.has(name) && !STAMPS.includes(name) && !warned.has(warning)) {
      warned.add(warning);
      console.warn(warning);
    }
    return false;
  });
}
