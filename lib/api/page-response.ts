import type { Call } from "./call";

/** One page of a list, in Strapi's form. */
export function pageResponse(call: Call, page: { entries: readonly object[]; pagination: object }): Response {
  return call.json({ data: page.entries, meta: { pagination: page.pagination } });
}
