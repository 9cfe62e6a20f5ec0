/* eslint-disable @typescript-eslint/no-empty-object-type -- `masthead types` fills these in. */
declare global {
  /** Each content type's schema, by its uid. */
  interface MastheadContentTypes {}
  /** Each component's schema, by its uid. */
  interface MastheadComponents {}
}

export type Schemas = MastheadContentTypes & MastheadComponents;

/** The uids that have a schema. Any other uid is typed loosely, so that code compiles before it is generated. */
export type Known = keyof Schemas;

type UntilGenerated<Loose, Generated> = [Known] extends [never] ? Loose : Generated;

type Having<Shape> = { [U in Known]: Schemas[U] extends Shape ? U : never }[Known];

export type ContentTypeUid = UntilGenerated<`${string}::${string}`, keyof MastheadContentTypes>;
export type ComponentUid = UntilGenerated<`${string}.${string}`, keyof MastheadComponents>;
export type FileUid = "plugin::upload.file";

export type Kind = "collectionType" | "singleType";
export type UidOfKind<K extends Kind> = UntilGenerated<ContentTypeUid, Having<{ kind: K }>>;

type RouteOf<Schema> = Schema extends { route: infer Route extends string } ? Route : never;

/** The names that types of one kind have under `/api`. */
export type Route<K extends Kind> = UntilGenerated<string, RouteOf<Schemas[Having<{ kind: K }>]>>;
export type UidOfRoute<Name> = UntilGenerated<string, Having<{ route: Name }>>;

export type HasDrafts<U> = U extends Known
  ? Schemas[U] extends { options: { draftAndPublish: true } }
    ? true
    : false
  : true;
