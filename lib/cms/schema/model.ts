import type { MediaAttribute, ScalarAttribute, ScalarType } from "./definition";

export const FILE_UID = "plugin::upload.file";

interface FieldBase {
  name: string;
  private: boolean;
  /** If false, only Masthead and a project's code set it. */
  writable: boolean;
  /** On a type with locales, the field has one value for all of them. */
  shared: boolean;
  /** Strapi's condition, in JSON Logic, for showing the field. While it is hidden, it is not required. */
  visibleIf: unknown;
}

export interface ScalarField extends FieldBase {
  kind: "scalar";
  type: ScalarType;
  column: string;
  rules: ScalarAttribute;
  /** Which versions may not share a value with another document's. */
  unique: "none" | "published" | "all";
  gate?: Gate;
}

/** What a field's `gatedBy` names. The gate is shut while that holds true, or a number other than zero. */
export interface Gate {
  type: ContentType;
  by: ScalarField;
}

/** A table of links, each from a row of `source` to a document of `target`. */
export interface Relation {
  table: string;
  source: Shape;
  /** Null if polymorphic. Document ids are unique across types, so a link needs no more than the id. */
  target: ContentType | null;
  /** A source has at most one target. */
  toOne: boolean;
  twoWay: boolean;
  /** A target has at most one source. */
  exclusive: boolean;
  /** For a polymorphic relation, the types whose documents have at most one source. */
  exclusiveTo: ContentType[];
  /**
   * The source has no drafts but the target has, and can edit the relation in them. The source's
   * one row then holds a draft and a published set of links.
   */
  bothStages: boolean;
}

/** A relation or a media field. */
export interface LinkField extends FieldBase {
  kind: "link";
  relation: Relation;
  /** True on the `mappedBy` side, whose links are stored from the other end. */
  inverse: boolean;
  target: ContentType;
  many: boolean;
  media: MediaAttribute | null;
}

/** A relation to documents of any type. Its other end, where there is one, is an inverse `LinkField`. */
export interface MorphField extends FieldBase {
  kind: "morph";
  relation: Relation;
  targets: ContentType[];
  many: boolean;
}

/** Computed on read by `Plugin.virtualAttributes`. */
export interface VirtualField extends FieldBase {
  kind: "virtual";
  returns: ScalarType;
}

/** Fields that are unique together. `column` holds a digest of their values, under a unique index. */
export interface UniqueKey {
  fields: Attribute[];
  column: string;
}

/** One of a schema's `options.indexes`. */
export type DeclaredIndex = { field: ScalarField; descending: boolean }[];

/** A component field or a dynamic zone. */
export interface ComponentField extends FieldBase {
  kind: "component";
  components: ComponentType[];
  many: boolean;
  zone: boolean;
  rules: { required?: boolean; min?: number; max?: number };
}

/** A document's other translations. */
export interface LocalizationsField extends FieldBase {
  kind: "localizations";
  target: ContentType;
  many: true;
}

export type Attribute = ScalarField | LinkField | MorphField | ComponentField;
export type Field = Attribute | LocalizationsField | VirtualField;
export type NestedField = Exclude<Field, ScalarField | VirtualField>;

interface ShapeBase {
  uid: string;
  table: string;
  /** The schema as it was written. */
  schema: unknown;
  /** What the schema declares and is stored, in its order. */
  attributes: Attribute[];
  /** The attributes, virtual ones, and what the engine adds: `id`, `documentId`, timestamps and locale. */
  fields: Map<string, Field>;
}

export interface ComponentType extends ShapeBase {
  kind: "component";
}

export interface ContentType extends ShapeBase {
  kind: "collectionType" | "singleType";
  singular: string;
  /** Its name in a route: the plural of a collection, the singular of a single type. */
  route: string;
  drafts: boolean;
  localized: boolean;
  /** The field that names a document to a person. */
  titleField: ScalarField | null;
  searchFields: ScalarField[];
  searchTable: string;
  uniqueKeys: UniqueKey[];
  indexes: DeclaredIndex[];
}

export type Shape = ContentType | ComponentType;

export interface Model {
  types: Map<string, ContentType>;
  components: Map<string, ComponentType>;
  relations: Relation[];
}

export function scalarsOf(shape: Shape): ScalarField[] {
  return shape.attributes.filter((field) => field.kind === "scalar");
}

export function canBeNull({ name }: ScalarField): boolean {
  return !["id", "documentId", "createdAt", "updatedAt"].includes(name);
}

/** As in Strapi, a plugin's types get no routes but those that the plugin gives them. */
export function isApiType(shape: Shape): boolean {
  return shape.uid.startsWith("api::");
}

export function isLocalized(shape: Shape): boolean {
  return shape.kind !== "component" && shape.localized;
}

export function isNested(field: Field): field is NestedField {
  return field.kind !== "scalar" && field.kind !== "virtual";
}

/** True for the fields whose value is a list of document ids. */
export function holdsLinks(field: Field): field is LinkField | MorphField {
  return field.kind === "link" || field.kind === "morph";
}
