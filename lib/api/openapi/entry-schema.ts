import {
  alternativesOf,
  isReadable,
  may,
  shapeBehind,
  type Field,
  type NestedField,
  type Shape,
} from "@/lib/cms";
import { anyOf, listOf, object, orNull, type Schema } from "./json-schema";
import { valueSchema } from "./scalar-schema";
import type { Scope } from "./scope";
import { countSchema, editorialSchema, highlightsSchema } from "./shared-schemas";

const NEVER_NULL = ["id", "documentId", "createdAt", "updatedAt"];

export function readableFields({ ctx }: Scope, shape: Shape): Field[] {
  return [...shape.fields.values()].filter((field) => isReadable(ctx, field));
}

/** What a field holds, as far as the caller may see it. */
function shapesIn({ ctx }: Scope, field: NestedField): Shape[] {
  return alternativesOf(ctx, field) ?? [shapeBehind(field) ?? []].flat();
}

/** In a dynamic zone or a polymorphic relation, each item says what it is. */
export function tagged(field: NestedField, { uid }: Shape, schema: Schema): Schema {
  const key = field.kind === "morph" ? "__type" : field.kind === "component" && field.zone && "__component";
  return key ? { allOf: [schema, object({ [key]: { type: "string", const: uid } })] } : schema;
}

function fieldSchema(scope: Scope, shape: Shape, field: Field): Schema {
  if (field.kind === "virtual") return { ...orNull(valueSchema(field.returns)), readOnly: true };
  if (field.kind === "scalar") {
    const value = valueSchema(field.type, field.rules.enum);
    const mayBeDraft = shape.kind === "component" || (shape.drafts && may(scope.ctx, shape, "readDrafts"));
    const isGiven = field.rules.required && !field.visibleIf && !mayBeDraft;
    return isGiven || NEVER_NULL.includes(field.name) || field.type === "json" ? value : orNull(value);
  }
  const item = anyOf(shapesIn(scope, field).map((held) => tagged(field, held, entrySchema(scope, held))));
  return anyOf([...(field.many ? [listOf(item)] : [item, { type: "null" as const }]), countSchema(scope)]);
}

/** Only the ids are always there: `fields` and `populate` decide about the rest. */
export function entrySchema(scope: Scope, shape: Shape): Schema {
  return scope.schemas.ref(scope.nameOf(shape), () => {
    const fields = readableFields(scope, shape).map((field) => [
      field.name,
      fieldSchema(scope, shape, field),
    ]);
    if (shape.kind === "component")
      return { title: shape.uid, ...object(Object.fromEntries(fields), ["id"]) };
    const annotations = {
      ...(may(scope.ctx, shape, "readDrafts") && { editorial: editorialSchema(scope) }),
      highlights: highlightsSchema(scope),
    };
    return {
      title: shape.uid,
      ...object({ ...Object.fromEntries(fields), ...annotations }, ["id", "documentId"]),
    };
  });
}
