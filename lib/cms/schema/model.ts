import type { MediaAttribute, ScalarAttribute, ScalarType } from "./definition";

export const FILE_UID = "plugin::upload.file";

interface FieldBase {
  name: string;
  private: boolean;
  /** On a type with locales, the field has one value for all of them. */
  shared: boolean;
}

export interface ScalarField extends FieldBase {
  kind: "scalar";
  type: ScalarType;
  column: string;
  rules: ScalarAttribute;
  /** Which versions may not share a value with another document's. */
  unique: "none" | "published" | "all";
}

/** A table of links, each from a row of `source` to a document of `target`. */
export interface Relation {
  table: string;
  source: Shape;
  target: ContentType;
  /** A source has at most one target. */
  toOne: boolean;
  twoWay: boolean;
  /** A target has at most one source. */
  exclusive: boolean;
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

export type Attribute = ScalarField | LinkField | ComponentField;
export type Field = Attribute | LocalizationsField;
export type NestedField = Exclude<Field, ScalarField>;

interface ShapeBase {
  uid: string;
  table: string;
  /** What the schema declares, in its order. */
  attributes: Attribute[];
  /** The attributes, and what the engine adds: `id`, `documentId`, timestamps and locale. */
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

/** As in Strapi, a plugin's types get no routes but those that the plugin gives them. */
export function isApiType(shape: Shape): boolean {
  return shape.uid.startsWith("api::");
}

export function isLocalized(shape: Shape): boolean {
  return shape.kind !== "component" && shape.localized;
}
