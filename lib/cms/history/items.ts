import type { ComponentField, ComponentType } from "../schema/model";
import type { Dictionary } from "../values";

/** The component that an item of a version is, if the field still takes it. */
export function componentOf(field: ComponentField, item: Dictionary): ComponentType | undefined {
  // An item from before its field became a zone, or ceased to be one, may or may not name its component.
  if (item.__component === undefined) return field.components[0];
  return field.components.find(({ uid }) => uid === item.__component);
}

/** One step from a document down to a value. Into a component it names that, and in a list its place. */
export interface Step {
  field: string;
  component?: string;
  /** From 1. */
  position?: number;
}

export function stepInto(field: ComponentField, component: string, index: number): Step {
  return { field: field.name, component, ...(field.many && { position: index + 1 }) };
}
