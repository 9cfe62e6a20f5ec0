import type { Field, Shape } from "@/lib/cms";
import type { Offered } from "./draft";
import { isName } from "./names";

/** The shapes that a field leads to, of those that are in the schema. */
export function offeredShapes(offered: Offered, field: Field): Shape[] {
  if (field.kind === "scalar" || field.kind === "virtual") return [];
  const shapes =
    field.kind === "component" ? field.components : field.kind === "morph" ? field.targets : [field.target];
  return shapes.filter((shape) => offered.type(shape));
}

/** A private field is in no part of the schema, except that a password can be set. */
export function offeredFields(offered: Offered, shape: Shape, use: "output" | "input" | "filters"): Field[] {
  return [...shape.fields.values()].filter((field) => {
    const isPlain = field.kind === "scalar" || field.kind === "virtual";
    const isOpen =
      !field.private || (use === "input" && field.kind === "scalar" && field.type === "password");
    // A document is known by its `documentId` alone; a component has only its `id`, to be updated by.
    const isHiddenId = field.name === "id" && (shape.kind !== "component" || use === "filters");
    return (
      isOpen &&
      !isHiddenId &&
      isName(field.name) &&
      offered.field(shape, field, use) &&
      (isPlain || offeredShapes(offered, field).length > 0)
    );
  });
}

export function isId({ name }: Field): boolean {
  return name === "id" || name === "documentId";
}
