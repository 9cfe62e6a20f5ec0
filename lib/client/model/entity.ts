import type { AttributeOf, Audience, HiddenFrom, Many, Names, Nested, Tag, TargetOf } from "./attributes";
import type { Known } from "./registry";
import type { FieldValue, LooseEntry } from "./result";
import type { Flat } from "./values";

type Related<Attribute, U, A extends Audience> = U extends unknown ? Entity<U, A> & Tag<Attribute, U> : never;

type EntityValue<U, Name, A extends Audience> =
  AttributeOf<U, Name> extends Nested
    ? AttributeOf<U, Name> extends Many
      ? Related<AttributeOf<U, Name>, TargetOf<AttributeOf<U, Name>>, A>[]
      : Related<AttributeOf<U, Name>, TargetOf<AttributeOf<U, Name>>, A>
    : FieldValue<U, Name>;

type Always = "id" | "documentId";
type Stamp = "createdAt" | "updatedAt" | "publishedAt" | "locale";
type SureName<U, A extends Audience> = Exclude<Names<U, { required: true }, HiddenFrom<A>>, Stamp>;

/** An entry as Strapi's `Data` describes it, whatever query it came from: only what is required is sure. */
export type Entity<U, A extends Audience, Keys = string> = U extends Known
  ? Flat<
      { [Name in SureName<U, A> & (Keys | Always)]: EntityValue<U, Name, A> } & {
        [Name in Exclude<Names<U, unknown, HiddenFrom<A>>, SureName<U, A>> & Keys]?: EntityValue<
          U,
          Name,
          A
        > | null;
      }
    >
  : LooseEntry<A>;

/**
 * The `infer` changes nothing for a given uid. While `U` is a type parameter, it lets a function read the
 * fields that it has found out about by comparing a uid, which TypeScript cannot narrow for it.
 */
export type DocumentEntity<U, A extends Audience, Keys> =
  Entity<U, A, Keys> extends infer Document extends LooseEntry<A> ? Document : never;

export type ComponentEntity<U, A extends Audience, Keys> = U extends Known
  ? Entity<U, A, Keys>
  : Pick<LooseEntry<A>, "id"> & Record<string, LooseEntry<A>[string]>;

export type AnyEntity<U, A extends Audience, Keys> = U extends `${string}::${string}`
  ? DocumentEntity<U, A, Keys>
  : ComponentEntity<U, A, Keys>;
