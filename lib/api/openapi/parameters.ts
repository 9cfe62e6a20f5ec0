import type { ParameterObject } from "openapi3-ts/oas31";
import { isNested, limits, may, shapeBehind, type ContentType, type Shape } from "@/lib/cms";
import { readableFields } from "./entry-schema";
import { boolean, choiceOf, integer, listOf, object, text, type Schema } from "./json-schema";
import { hasRight } from "./rights";
import type { Scope } from "./scope";
import { conditionSchema } from "./shared-schemas";

export function inQuery(name: string, schema: Schema, description: string): ParameterObject {
  return { name, in: "query", description, schema };
}

function inBrackets(name: string, schema: Schema, description: string): ParameterObject {
  return { ...inQuery(name, schema, description), style: "deepObject", explode: true };
}

function filtersSchema(scope: Scope, shape: Shape): Schema {
  return scope.schemas.ref(`${scope.nameOf(shape)}.Filters`, () => {
    const fields = readableFields(scope, shape).flatMap((field) => {
      if (field.kind === "scalar") return [[field.name, conditionSchema(scope)]];
      const held = shapeBehind(field);
      return held ? [[field.name, filtersSchema(scope, held)]] : [];
    });
    const self = filtersSchema(scope, shape);
    return object({ ...Object.fromEntries(fields), $and: listOf(self), $or: listOf(self), $not: self }, []);
  });
}

export function localeParameters(
  { ctx }: Scope,
  type: ContentType,
  { orAll = false } = {},
): ParameterObject[] {
  const { locales } = ctx.settings;
  const description = `${locales[0]} unless given${orAll ? "; * is every locale" : ""}.`;
  return type.localized
    ? [inQuery("locale", choiceOf([...locales, ...(orAll ? ["*"] : [])]), description)]
    : [];
}

/** The parameters that shape an entry in an answer. */
export function selectionParameters(scope: Scope, type: ContentType): ParameterObject[] {
  const fields = readableFields(scope, type);
  const scalars = fields.filter((field) => !isNested(field)).map(({ name }) => name);
  const nested = fields.filter(isNested).map(({ name }) => name);
  const populate = `Any of ${nested.join(", ")}; a dotted path through one; or *. The form populate[name][fields][0]=… also takes filters, sort, count and on.`;
  return [
    inQuery("fields", listOf(choiceOf(scalars)), "All unless given. The ids are always there."),
    ...(nested.length > 0 ? [inQuery("populate", listOf(text), populate)] : []),
    ...(may(scope.ctx, type, "readDrafts") ? [inQuery("withEditorial", boolean, "Adds editorial.")] : []),
  ];
}

/** A read of drafts, and a write that publishes, each need a right of their own. */
export function statusParameters(
  scope: Scope,
  type: ContentType,
  use: "read" | "create" | "update",
): ParameterObject[] {
  const { ctx } = scope;
  if (!type.drafts || (use === "read" && !may(ctx, type, "readDrafts"))) return [];
  const publishes = use === "create" ? may(ctx, type, "publish") : hasRight(scope, type, "publish");
  if (use !== "read" && !publishes)
    return [{ ...inQuery("status", choiceOf(["draft"]), "You may not publish."), required: true }];
  const description = use === "read" ? "published unless given." : "A write publishes, unless this is draft.";
  return [inQuery("status", choiceOf(["published", "draft"]), description)];
}

export const paginationParameter = inBrackets(
  "pagination",
  object({ page: integer, pageSize: integer, start: integer, limit: integer, withCount: boolean }, []),
  `By page and pageSize, or by start and limit. A page holds at most ${limits.maxPageSize}.`,
);

export function listParameters(scope: Scope, type: ContentType): ParameterObject[] {
  const states = choiceOf(["never-published", "has-published-version", "modified", "unmodified"]);
  return [
    inBrackets("filters", filtersSchema(scope, type), "Nested in brackets, such as filters[id][$gt]=10."),
    inQuery("sort", listOf(text), "Fields or dotted paths, each with :asc or :desc."),
    paginationParameter,
    inQuery("_q", text, "Words to search for. The matches are ranked, unless sort is given."),
    inQuery("withHighlights", boolean, "With _q, adds highlights."),
    ...(type.drafts && may(scope.ctx, type, "readDrafts")
      ? [inQuery("publicationFilter", states, "Keeps the documents in one state of publication.")]
      : []),
    ...localeParameters(scope, type, { orAll: true }),
    ...selectionParameters(scope, type),
  ];
}

export const revisionParameter: ParameterObject = {
  name: "If-Match",
  in: "header",
  description: "An ETag of this document. If it has been saved since, the answer is 412 and nothing changes.",
  schema: text,
};
