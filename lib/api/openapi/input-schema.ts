import { isReachable, type Shape } from "@/lib/cms";
import { tagged } from "./entry-schema";
import { anyOf, integer, listOf, object, orNull, type Schema } from "./json-schema";
import { writtenValueSchema } from "./scalar-schema";
import type { Scope } from "./scope";
import { linksSchema } from "./shared-schemas";

type Attribute = Shape["attributes"][number];

function attributeSchema(scope: Scope, field: Attribute): Schema {
  if (field.kind === "scalar") return orNull(writtenValueSchema(field));
  if (field.kind !== "component") return linksSchema(scope);
  const item = anyOf(field.components.map((held) => tagged(field, held, inputSchema(scope, held))));
  const { max } = field.rules;
  return orNull(field.many ? { ...listOf(item), ...(max !== undefined && { maxItems: max }) } : item);
}

/** What the caller may write. Every attribute is optional, since an update names only what it changes. */
export function inputSchema(scope: Scope, shape: Shape): Schema {
  return scope.schemas.ref(`${scope.nameOf(shape)}.Input`, () => {
    const attributes = shape.attributes
      .filter((field) => isReachable(scope.ctx, field) && field.writable)
      .map((field) => [
        field.name,
        { ...attributeSchema(scope, field), ...(field.private && { writeOnly: true }) },
      ]);
    const id = { ...integer, description: "With its id a component is patched; without, it is replaced." };
    return object({ ...(shape.kind === "component" && { id }), ...Object.fromEntries(attributes) }, []);
  });
}
