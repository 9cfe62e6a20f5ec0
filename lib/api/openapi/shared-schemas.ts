import {
  boolean,
  choiceOf,
  dateTime,
  integer,
  listOf,
  object,
  orNull,
  text,
  type Schema,
} from "./json-schema";
import type { Scope } from "./scope";

type Shared = (scope: Scope) => Schema;

// The prefix keeps these clear of the names that a model's types get.
function shared(name: string, make: Shared): Shared {
  return (scope) => scope.schemas.ref(`Masthead.${name}`, () => make(scope));
}

export const errorSchema = shared("Error", () =>
  object({
    data: { type: "null" },
    error: object({ status: integer, name: text, message: text, details: { type: "object" } }),
  }),
);

export const paginationSchema = shared("Pagination", () => ({
  anyOf: [
    object({ page: integer, pageSize: integer, pageCount: integer, total: integer }, ["page", "pageSize"]),
    object({ start: integer, limit: integer, total: integer }, ["start", "limit"]),
  ],
}));

export const countSchema = shared("Count", () => object({ count: integer }));

const actorSchema = shared("Actor", () => object({ kind: text, id: orNull(integer), name: text }));

export const binStampSchema = shared("BinStamp", (scope) =>
  object({ deleted: boolean, deleted_at: dateTime, deleted_by: actorSchema(scope), purge_at: dateTime }),
);

export const editorialSchema = shared("Editorial", (scope) =>
  object({
    state: choiceOf(["draft", "published", "modified"]),
    revision: integer,
    updatedBy: actorSchema(scope),
    can: { type: "object", additionalProperties: boolean },
  }),
);

export const highlightsSchema = shared("Highlights", () => ({
  type: "object",
  additionalProperties: listOf(object({ text, match: boolean })),
}));

export const versionSchema = shared("Version", (scope) =>
  object({
    id: integer,
    createdAt: dateTime,
    actor: actorSchema(scope),
    via: text,
    action: text,
    published: boolean,
    data: { type: "object" },
  }),
);

const id: Schema = { anyOf: [text, integer] };

const referenceSchema = shared("Reference", () => {
  const position = object({ before: id, after: id, start: boolean, end: boolean }, []);
  const named = object({ documentId: text, id, locale: text, __type: text, position }, []);
  return {
    description: "A document, by its documentId or id. In a polymorphic relation, an object with its __type.",
    anyOf: [text, integer, { ...named, anyOf: [{ required: ["documentId"] }, { required: ["id"] }] }],
  };
});

export const linksSchema = shared("Links", (scope) => {
  const some = [referenceSchema(scope), listOf(referenceSchema(scope)), { type: "null" as const }];
  const change = object({ set: { anyOf: some }, connect: { anyOf: some }, disconnect: { anyOf: some } }, []);
  return { anyOf: [...some, { ...change, additionalProperties: false }] };
});

const TEXT_OPERATORS = ["$eqi", "$nei"].concat(
  ["$contains", "$notContains", "$startsWith", "$endsWith"].flatMap((name) => [name, `${name}i`]),
);

export const conditionSchema: Shared = shared("Condition", (scope) => {
  const value: Schema = { type: ["string", "number", "boolean", "null"] };
  const each = (names: string[], schema: Schema): Record<string, Schema> =>
    Object.fromEntries(names.map((name) => [name, schema]));
  const operators = {
    ...each(["$eq", "$ne", "$lt", "$lte", "$gt", "$gte"], value),
    ...each(TEXT_OPERATORS, text),
    ...each(["$in", "$notIn", "$between"], listOf(value)),
    ...each(["$null", "$notNull"], boolean),
    ...each(["$and", "$or"], listOf(conditionSchema(scope))),
    $not: conditionSchema(scope),
  };
  return { anyOf: [value, listOf(value), object(operators, [])] };
});
