import { pathOf } from "../document";
import type { Action } from "../site/content";
import { dataOf, type Send } from "../transport";

export type ScalarType =
  | "string"
  | "text"
  | "richtext"
  | "blocks"
  | "email"
  | "password"
  | "uid"
  | "enumeration"
  | "integer"
  | "biginteger"
  | "float"
  | "decimal"
  | "boolean"
  | "date"
  | "time"
  | "datetime"
  | "json";

interface FieldBase {
  name: string;
  label: string;
  hint: string | null;
  /** Left off the edit screen. */
  hidden: boolean;
  required: boolean;
  /** The content API does not show it. */
  private: boolean;
  /** True for a virtual field, and for one that only the server writes. */
  readOnly: boolean;
  /** On a type with locales, it has one value for all of them. */
  shared: boolean;
  /** Strapi's condition, in JSON Logic, for showing the field. */
  visibleIf?: unknown;
}

export interface ScalarFieldModel extends FieldBase {
  kind: "scalar";
  type: ScalarType;
  virtual: boolean;
  unique: boolean;
  default?: unknown;
  enum?: string[];
  /** The field that a uid is made from. With `generated`, the server makes an empty one. */
  targetField?: string;
  generated?: boolean;
  min?: number | string;
  max?: number | string;
  minLength?: number;
  maxLength?: number;
}

export interface RelationFieldModel extends FieldBase {
  kind: "relation";
  many: boolean;
  /** The uids of the types that it links to: one, unless it is `polymorphic`. */
  targets: string[];
  polymorphic: boolean;
  /** Linking a document here takes it away from whichever other has it. */
  exclusive: boolean;
  /** The `mappedBy` end, whose links the other documents store. */
  inverse: boolean;
}

export interface MediaFieldModel extends FieldBase {
  kind: "media";
  many: boolean;
  /** Null allows every kind of file. */
  allowedTypes: ("images" | "videos" | "audios" | "files")[] | null;
}

/** A component field or a dynamic zone. */
export interface ComponentFieldModel extends FieldBase {
  kind: "component";
  many: boolean;
  zone: boolean;
  /** Uids: one, unless it is a `zone`. */
  components: string[];
  min?: number;
  max?: number;
}

export type FieldModel = ScalarFieldModel | RelationFieldModel | MediaFieldModel | ComponentFieldModel;

export interface ShapeModel {
  uid: string;
  /** For one of them: "Restaurant". */
  label: string;
  /** The field that names one to a person. */
  titleField: string | null;
  /** In the order of its layout. */
  fields: FieldModel[];
}

export interface TypeModel extends ShapeModel {
  kind: "collectionType" | "singleType";
  /** Its name in a route: the plural of a collection, the singular of a single type. */
  route: string;
  /** For a list of them: "Restaurants". A single type's is its `label`. */
  pluralLabel: string;
  /** The plugin that declares it, such as `publication`. */
  plugin: string;
  /** False for files and a plugin's own types, which can be linked to but have no routes under `/api/:route`. */
  hasRoutes: boolean;
  drafts: boolean;
  localized: boolean;
  /** What its list shows after the title: names of fields, `createdAt` or `updatedAt`. */
  columns: string[];
  /** `own` covers the caller's own documents; an absent action is refused. */
  rights: Partial<Record<Action, "all" | "own">>;
  /** Whether the caller may change its layout, and those of its components. */
  mayConfigure: boolean;
}

/** The content model, as far as the caller may see it. */
export interface StudioModel {
  /** The first is the default. */
  locales: { code: string; name: string }[];
  types: TypeModel[];
  components: ShapeModel[];
}

/** How the studio shows a type or a component. Fields that it leaves out come last, as the schema has them. */
export interface Layout {
  fields: { name: string; label?: string; hint?: string; hidden?: boolean }[];
  columns?: string[];
}

export interface ModelClient {
  describe(): Promise<StudioModel>;
  /** Null returns to the default. */
  setLayout(uid: string, layout: Layout | null): Promise<void>;
}

export function createModelClient(send: Send): ModelClient {
  return {
    describe: () => dataOf(send("GET", "/_staff/model")),
    setLayout: (uid, layout) =>
      send(layout ? "PUT" : "DELETE", pathOf("/_staff/layouts", uid), { body: layout ?? undefined }),
  };
}
