import type { Known, Schemas } from "./registry";

/** Private attributes exist for a project's own code, and never for a caller of the API. */
export type Audience = "api" | "server";

type Given<Type> = { type: Type; required: true; writable: false };

interface DocumentAttributes {
  id: Given<"integer">;
  documentId: Given<"string">;
  createdAt: Given<"datetime">;
  updatedAt: Given<"datetime">;
  publishedAt: Given<"datetime">;
}

interface LocaleAttributes<U> {
  locale: Given<"string">;
  localizations: { type: "relation"; relation: "oneToMany"; target: U; writable: false };
}

type SystemAttributes<U, Schema> = Schema extends { modelType: "component" }
  ? Pick<DocumentAttributes, "id">
  : Schema extends { pluginOptions: { i18n: { localized: true } } }
    ? DocumentAttributes & LocaleAttributes<U>
    : DocumentAttributes;

type DeclaredAttributes<Schema> = Schema extends { attributes: infer Declared } ? Declared : never;

/** What a schema declares, and what the engine adds to it. */
export type Attributes<U> = U extends Known
  ? Omit<SystemAttributes<U, Schemas[U]>, keyof DeclaredAttributes<Schemas[U]>> &
      DeclaredAttributes<Schemas[U]>
  : never;

export type AttributeOf<U, Name> = Attributes<U>[Name & keyof Attributes<U>];

/** The names of the attributes that match `Wanted` but not `Unwanted`. Of several types, those that all have. */
export type Names<U, Wanted, Unwanted = never> = {
  [Name in keyof Attributes<U> & string]: [AttributeOf<U, Name>] extends [Wanted]
    ? [Extract<AttributeOf<U, Name>, Unwanted>] extends [never]
      ? Name
      : never
    : never;
}[keyof Attributes<U> & string];

export type Nested = { type: "relation" | "media" | "component" | "dynamiczone" };
export type Polymorphic = { type: "dynamiczone" } | { relation: "morphToOne" | "morphToMany" };
export type Many =
  { type: "dynamiczone" } | { relation: `${string}Many` } | { multiple: true } | { repeatable: true };
export type Virtual = { type: "virtual" };
export type HiddenFrom<A extends Audience> = A extends "api" ? { private: true } : never;

/** What `fields` may name. */
export type FieldName<U, A extends Audience> = Names<U, unknown, Nested | HiddenFrom<A>>;

/** What `populate` may name. */
export type NestedName<U, A extends Audience> = Names<U, Nested, HiddenFrom<A>>;

/** What a filter or a sort may compare. */
export type StoredName<U, A extends Audience> = Names<U, unknown, Nested | Virtual | HiddenFrom<A>>;

/** What a filter or a sort may lead through. */
export type StepName<U, A extends Audience> = Names<U, Nested, Polymorphic | HiddenFrom<A>>;

/** The uid, or uids, of what a nested attribute holds. */
export type TargetOf<Attribute> = Attribute extends { target: infer Uid } | { component: infer Uid }
  ? Uid
  : Attribute extends { components: readonly (infer Uid)[] }
    ? Uid
    : Attribute extends { type: "media" }
      ? "plugin::upload.file"
      : keyof MastheadContentTypes;

/** The key that tells the shapes in a polymorphic attribute apart. */
export type Tag<Attribute, Uid> = Attribute extends { type: "dynamiczone" }
  ? { __component: Uid }
  : Attribute extends Polymorphic
    ? { __type: Uid }
    : unknown;
