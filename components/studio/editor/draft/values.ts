import type { FieldModel, MediaFile, ShapeModel, StudioModel } from "@/lib/client";
import type { Block } from "@/lib/client/model/values";

/** A linked document or file. */
export interface Link {
  documentId: string;
  /** Its type's. */
  uid: string;
  title: string;
  file?: MediaFile;
}

/** One component in a component field or a dynamic zone. */
export interface Item {
  /** Stays the same from the moment it is added, through every save. */
  key: string;
  uid: string;
  /** The server's, on an item that came from there. */
  id?: number;
  values: Values;
}

/**
 * A field as a form holds it. Numbers and JSON are the text that was typed, so that half of one can be kept.
 * Links and components are always lists. A password is "" to keep it, and null to remove it.
 */
export type Value = string | boolean | null | Block[] | Link[] | Item[];
export type Values = Record<string, Value>;

/** Leads to a value: names of fields, and between them keys of items. */
export type Path = string;

export function pathTo(...steps: string[]): Path {
  return steps.filter(Boolean).join("/");
}

export function isWithin(path: Path, outer: Path): boolean {
  return path === outer || path.startsWith(`${outer}/`);
}

// What a browser kept may be older than the schema, so these take any value.
export function textIn(value: Value | undefined): string {
  return typeof value === "string" ? value : "";
}

export function linksIn(value: Value | undefined): Link[] {
  return Array.isArray(value) ? (value as Link[]) : [];
}

export function itemsIn(value: Value | undefined): Item[] {
  return Array.isArray(value) ? (value as Item[]) : [];
}

export function valueAt(values: Values, path: Path): Value | undefined {
  const [name = "", key, ...rest] = path.split("/");
  if (key === undefined) return values[name];
  const item = itemsIn(values[name]).find((candidate) => candidate.key === key);
  return item && valueAt(item.values, pathTo(...rest));
}

export function componentOf({ components }: StudioModel, uid: string): ShapeModel {
  return components.find((shape) => shape.uid === uid) ?? { uid, label: uid, titleField: null, fields: [] };
}

export function writableFields({ fields }: ShapeModel): FieldModel[] {
  return fields.filter((field) => !field.readOnly);
}

export function isEmpty(record: object): boolean {
  return Object.keys(record).length === 0;
}

export function only<T>(
  record: Record<string, T>,
  keeps: (name: string, value: T) => boolean,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name, value]) => keeps(name, value)));
}

/** `crypto.randomUUID` is missing from a page that is served over plain HTTP. */
export function newKey(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join();
}
