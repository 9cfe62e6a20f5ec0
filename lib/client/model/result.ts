import type { MediaFile } from "../media-file";
import type { AttributeOf, Audience, FieldName, Many, NestedName, Tag, TargetOf } from "./attributes";
import type { FileUid, HasDrafts, Known } from "./registry";
import type { Flat, Value } from "./values";

/** A query's parameter. Of an `unknown` query, each might be anything. */
export type Param<Query, Name> = unknown extends Query
  ? unknown
  : Query extends unknown
    ? Name extends keyof Query
      ? Query[Name]
      : undefined
    : never;

/** A query with no parameters. */
export type NoQuery = Record<never, never>;

type Split<Text> = Text extends `${infer First},${infer Rest}` ? Split<First> | Split<Rest> : Trim<Text>;
type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;
type Listed<List> = Split<List extends readonly (infer Item)[] ? Item : List>;

/** The fields that are sure to be in the answer. */
type Chosen<All, Fields> = [Fields] extends [undefined | readonly never[]]
  ? All
  : undefined extends Fields
    ? All & ("id" | "documentId")
    : "*" extends Listed<Fields>
      ? All
      : All & (Listed<Fields> | "id" | "documentId");

/** A draft may lack a required value, and was never published. */
type IsSure<U, Name, Draft> =
  AttributeOf<U, Name> extends { required: true }
    ? Draft extends false
      ? true
      : U extends keyof MastheadComponents
        ? Name extends "id"
          ? true
          : false
        : HasDrafts<U> extends false
          ? true
          : Name extends "id" | "documentId" | "createdAt" | "updatedAt" | "locale"
            ? true
            : false
    : false;

export type FieldValue<U, Name> = [U, Name] extends [FileUid, "formats" | "focalPoint"]
  ? NonNullable<MediaFile[Name & keyof MediaFile]>
  : Value<AttributeOf<U, Name>>;

type OrNull<Value> = null extends Value ? Value : Value | null;

type Scalars<U, Names, Draft> = {
  [Name in Names & string]: false extends IsSure<U, Name, Draft>
    ? OrNull<FieldValue<U, Name>>
    : FieldValue<U, Name>;
};

type ChosenScalars<U, All, Fields, Draft> = Scalars<U, Chosen<All, Fields>, Draft> &
  (undefined extends Fields ? Partial<Scalars<U, Exclude<All, Chosen<All, Fields>>, Draft>> : unknown);

type PathsUnder<Paths, Name extends string> = Paths extends `${Name}.${infer Rest}` ? Rest : never;

type OptionsIn<Given> = unknown extends Given
  ? unknown
  : Given extends false | undefined
    ? undefined
    : Given extends true | "*"
      ? NoQuery
      : Given;

/** The query that `populate` makes of one attribute; `undefined` if it leaves the attribute out. */
type OptionsFor<Populate, Name extends string> = unknown extends Populate
  ? unknown
  : Populate extends true | undefined
    ? OptionsIn<Populate>
    : Populate extends string | readonly string[]
      ? [Extract<Listed<Populate>, "*" | Name | `${Name}.${string}`>] extends [never]
        ? undefined
        : { populate: PathsUnder<Listed<Populate>, Name>[] }
      : OptionsIn<Param<Populate, Name>>;

type Item<Attribute, U, Options, A extends Audience, Draft> = U extends unknown
  ? [Param<Options, "on">] extends [undefined]
    ? Flat<Result<U, Options, A, Draft> & Tag<Attribute, U>>
    : OptionsIn<Param<Param<Options, "on">, U>> extends infer Own
      ? Own extends undefined
        ? never
        : Flat<Result<U, Own, A, Draft> & Tag<Attribute, U>>
      : never
  : never;

type Items<Attribute, Options, A extends Audience, Draft> = Attribute extends Many
  ? Item<Attribute, TargetOf<Attribute>, Options, A, Draft>[]
  : | Item<Attribute, TargetOf<Attribute>, Options, A, Draft>
    | ([Attribute, Draft] extends [{ type: "component"; required: true }, false] ? never : null);

type NestedValue<Attribute, Options, A extends Audience, Draft> = Options extends undefined
  ? never
  : | (true extends Param<Options, "count"> ? { count: number } : never)
    | (Param<Options, "count"> extends true ? never : Items<Attribute, Options, A, Draft>);

type Populated<U, Populate, A extends Audience, Draft> = {
  [Name in NestedName<U, A> as undefined extends OptionsFor<Populate, Name> ? never : Name]: NestedValue<
    AttributeOf<U, Name>,
    OptionsFor<Populate, Name>,
    A,
    Draft
  >;
} & {
  [
    Name in NestedName<U, A> as OptionsFor<Populate, Name> extends undefined
      ? never
      : undefined extends OptionsFor<Populate, Name>
        ? Name
        : never
  ]?: NestedValue<AttributeOf<U, Name>, OptionsFor<Populate, Name>, A, Draft>;
};

/** A `populate` that may take any of its forms says nothing about the answer. */
type Definite<Populate> = true | "*" extends Populate ? unknown : Populate;

/** An entry of a type that has no generated schema. As in Strapi, a project's own code may use it freely. */
export interface LooseEntry<A extends Audience> {
  id: number;
  documentId: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: A extends "server" ? any : unknown;
}

/** What `Query` gives of an entry. Whatever it may or may not ask for is optional. */
export type Result<U, Query, A extends Audience, Draft> = U extends Known
  ? Flat<
      ChosenScalars<U, FieldName<U, A>, Param<Query, "fields">, Draft> &
        Populated<U, Definite<Param<Query, "populate">>, A, Draft>
    >
  : LooseEntry<A>;

/** Whether the answer may be a draft, where `Default` is the status that holds when none is given. */
export type MayBeDraft<Query, Default = "published"> = "draft" extends
  Param<Query, "status"> | (undefined extends Param<Query, "status"> ? Default : never)
  ? true
  : false;
