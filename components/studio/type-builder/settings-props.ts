import type { Attribute, SchemaShape } from "@/lib/client/studio/type-builder";

/** What each part of the field dialog is given. */
export interface SettingsProps {
  attribute: Attribute;
  /** A key that is set to `undefined` leaves the schema. */
  set: (change: Partial<Attribute>) => void;
  /** The field's own type or component. */
  shape: SchemaShape;
  shapes: SchemaShape[];
}

export const UNCHOSEN = { value: "", label: "Choose…" };

export function toggled(list: readonly string[], value: string): string[] {
  return list.includes(value) ? list.filter((other) => other !== value) : [...list, value];
}
