import { raw } from "../database/sql";
import type { ScalarType } from "../schema/definition";
import type { ScalarField, Shape } from "../schema/model";
import { storageName } from "../schema/storage-name";

/** A type, component or field, as a database remembers it. */
export interface Stored {
  /** A uid or a field's name. A retired one whose name was needed again is set aside as `name~1`. */
  name: string;
  /** Its other names, so that a branch that uses one of them finds the data. */
  formerly: string[];
  retired: boolean;
}

interface StoredFieldBase extends Stored {
  shared: boolean;
}

export interface StoredScalar extends StoredFieldBase {
  kind: "scalar";
  type: ScalarType;
  unique: ScalarField["unique"];
  required: boolean;
}

/** The owning side of a relation, or a media field. */
export interface StoredLinks extends StoredFieldBase {
  kind: "links";
  table: string;
  /** Null if polymorphic. */
  target: string | null;
  many: boolean;
  /** The types whose documents have at most one source. */
  exclusiveTo: string[];
  bothStages: boolean;
}

/** The other side of a relation. It holds no data, so it is never retired. */
export interface StoredInverse extends StoredFieldBase {
  kind: "inverse";
  target: string;
  mappedBy: string;
}

/** A component field or a dynamic zone. */
export interface StoredItems extends StoredFieldBase {
  kind: "items";
  components: string[];
  /** Those that a zone no longer lists. Their items keep their places in it. */
  retiredComponents: string[];
  many: boolean;
  zone: boolean;
}

export type StoredField = StoredScalar | StoredLinks | StoredInverse | StoredItems;

export interface StoredShape extends Stored {
  kind: Shape["kind"];
  table: string;
  fields: StoredField[];
  drafts: boolean;
  localized: boolean;
  /** While locales are turned off, the one whose translations are served. */
  servedLocale: string | null;
  /** The field that names a document to a person. */
  title: string | null;
  /** What is derived from the fields, and can be made again. A retired type has none of it. */
  search: { table: string; fields: string } | null;
  keyColumns: string[];
}

/** Every type and component that a database holds data for, retired ones included. */
export type StoredModel = StoredShape[];

/** Added to a row's `_draft` or a link's `draft` to retire it where it is. */
export const RETIRED_STAGE = 2;

/** For a statement on documents that does not ask for one stage, and so would find retired rows. */
export const IN_USE = raw(`_draft < ${RETIRED_STAGE}`);

/** The name as a schema spells it. */
export function declaredName({ name }: Pick<Stored, "name">): string {
  return name.replace(/~\d+$/, "");
}

export function columnOf({ name }: Pick<Stored, "name">): string {
  return storageName(name);
}

export function labelOf(shape: Stored, field: Pick<Stored, "name">): string {
  return `the field ${declaredName(field)} of ${declaredName(shape)}`;
}

export function isType(shape: StoredShape): boolean {
  return shape.kind !== "component";
}

export function shapeNamed(model: StoredModel, name: string): StoredShape {
  const shape = model.find((other) => other.name === name);
  if (!shape) throw new Error(`${name} is not in the stored model.`);
  return shape;
}

export function linksOf(shape: StoredShape): StoredLinks[] {
  return shape.fields.filter((field) => field.kind === "links");
}

export function componentsOf(field: StoredItems): string[] {
  return [...field.components, ...field.retiredComponents];
}
