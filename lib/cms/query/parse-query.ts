import type { SearchPhrases } from "../database/database";
import type { Context } from "../context";
import { invalid, invalidKey } from "../errors";
import { toBoolean } from "../fields/scalars";
import { limits } from "../limits";
import { scalarField } from "../schema/build-shape";
import type { ContentType } from "../schema/model";
import { phrasesOf } from "../search/tokens";
import { isNestedDeeperThan, type Dictionary } from "../values";
import { selectionFor } from "./known-selections";
import { parsePaging } from "./parse-paging";
import type { PublicationState, Query } from "./query";

/** Strapi's query parameters, as `qs` reads them or as code writes them. */
export type Params = Dictionary;

export const QUERY_PARAMETERS = [
  "fields",
  "filters",
  "sort",
  "populate",
  "pagination",
  "status",
  "locale",
  "publicationFilter",
  "_q",
  "withEditorial",
  "withHighlights",
];

const statesByFilter = new Map<unknown, PublicationState[]>([
  ["never-published", ["draft"]],
  ["has-published-version", ["published", "modified"]],
  ["modified", ["modified"]],
  ["unmodified", ["published"]],
]);

const deletedAtField = { ...scalarField("deleted_at", { type: "datetime" }), column: "_deleted_at" };

function parseFlag(params: Params, name: string): boolean {
  const flag = toBoolean(params[name] ?? false);
  if (flag === undefined) throw invalid(`${name} must be true or false.`);
  return flag;
}

function parseText(params: Params, name: string): string {
  const text = params[name] ?? "";
  if (typeof text !== "string" || text.includes("\0")) throw invalid(`${name} must be text.`, { key: name });
  return text.trim();
}

function parseSearch(words: string): SearchPhrases | null {
  if (words === "") return null;
  const phrases = phrasesOf(words);
  if (phrases.flat().length > limits.searchWords)
    throw invalid(`A search holds at most ${limits.searchWords} words.`);
  return phrases;
}

function parseStates(type: ContentType, filter: unknown): PublicationState[] | null {
  if (filter === undefined) return null;
  const states = statesByFilter.get(filter);
  if (!states) throw invalid(`publicationFilter must be one of ${[...statesByFilter.keys()].join(", ")}.`);
  return type.drafts ? states : null;
}

export function parseQuery(ctx: Context, type: ContentType, params: Params, { inBin = false } = {}): Query {
  const unknown = Object.keys(params).find((key) => !QUERY_PARAMETERS.includes(key));
  if (unknown !== undefined) throw invalidKey(unknown, "the query");
  if (isNestedDeeperThan(params, limits.queryDepth + 1)) {
    throw invalid(`A query may go at most ${limits.queryDepth} levels deep.`);
  }
  // Every binned document has a draft, but not every one was published.
  const status = parseText(params, "status") || (inBin ? "draft" : "published");
  if (status !== "draft" && status !== "published") throw invalid("status must be draft or published.");

  const shape = inBin
    ? { ...type, fields: new Map([...type.fields, [deletedAtField.name, deletedAtField]]) }
    : type;
  return {
    type,
    selection: selectionFor(ctx, shape, params),
    draft: status === "draft",
    locale: parseText(params, "locale") || ctx.settings.locales[0],
    inBin,
    states: parseStates(type, params.publicationFilter),
    search: parseSearch(parseText(params, "_q")),
    paging: params.pagination === undefined ? null : parsePaging(ctx, params.pagination),
    withEditorial: parseFlag(params, "withEditorial"),
    withHighlights: parseFlag(params, "withHighlights"),
  };
}
