import type {
  AttributeOf,
  Audience,
  FieldName,
  NestedName,
  Polymorphic,
  StepName,
  StoredName,
  TargetOf,
} from "./attributes";
import type { Filters } from "./filters";
import type { Known } from "./registry";
import type { OneOrMany } from "./values";

/** Names joined by commas are left for the server to check. */
type Joined = `${string},${string}`;

type Target<U, Name> = TargetOf<AttributeOf<U, Name>>;

export type Fields<U, A extends Audience> = OneOrMany<
  [U] extends [Known] ? FieldName<U, A> | "*" | Joined : string
>;

type Direction = "asc" | "desc" | "ASC" | "DESC";
type Directed<Path extends string> = Path | `${Path}:${Direction}`;

// Dotted paths are checked two names deep: listing every longer one would swamp the compiler on a large model.
type SortPath<U, A extends Audience> = {
  [Name in StepName<U, A>]:
    | Directed<`${Name}.${StoredName<Target<U, Name>, A>}`>
    | `${Name}.${StepName<Target<U, Name>, A>}.${string}`;
}[StepName<U, A>];

type SortObject<U, A extends Audience, Extra extends string = never> = {
  [Name in StoredName<U, A> | StepName<U, A> | Extra]?: Name extends StepName<U, A>
    ? SortObject<Target<U, Name>, A>
    : Direction;
};

export type Sort<U, A extends Audience, Extra extends string = never> = OneOrMany<
  [U] extends [Known]
    ? Directed<StoredName<U, A> | Extra> | SortPath<U, A> | Joined | SortObject<U, A, Extra>
    : string | Record<string, unknown>
>;

type NestedInAny<U, A extends Audience> = U extends unknown ? NestedName<U, A> : never;

type PopulatePath<U, A extends Audience> = {
  [Name in NestedName<U, A>]:
    Name | `${Name}.*` | `${Name}.${NestedInAny<Target<U, Name>, A>}${"" | `.${string}`}`;
}[NestedName<U, A>];

type PopulatePaths<U, A extends Audience> = OneOrMany<
  "*" | Joined | (U extends unknown ? PopulatePath<U, A> : never)
>;

/** Which entries of one type to give, and with what. */
export interface Selection<U, A extends Audience> {
  fields?: Fields<U, A>;
  populate?: Populate<U, A>;
  filters?: Filters<U, A>;
  sort?: Sort<U, A>;
}

interface RelatedSelection<U, A extends Audience> extends Selection<U, A> {
  /** Gives `{ count }` in place of the entries. */
  count?: boolean;
}

interface PolymorphicSelection<U, A extends Audience> {
  /** By uid. Whatever is not named is left out. */
  on?: { [Uid in U & string]?: boolean | "*" | Selection<Uid, A> };
  populate?: PopulatePaths<U, A>;
  count?: boolean;
}

type PopulateObject<U, A extends Audience> = [NestedName<U, A>] extends [never]
  ? Record<string, never>
  : {
      [Name in NestedName<U, A>]?:
        | boolean
        | "*"
        | (AttributeOf<U, Name> extends Polymorphic
            ? PolymorphicSelection<Target<U, Name>, A>
            : RelatedSelection<Target<U, Name>, A>);
    };

export type Populate<U, A extends Audience> = [U] extends [Known]
  ? true | PopulatePaths<U, A> | PopulateObject<U, A>
  : true | OneOrMany<string> | Record<string, unknown>;

/**
 * The type of a parameter from which `Query` is inferred. TypeScript lets an inferred type have extra keys, so
 * the argument is then checked against `Allowed` itself, which refuses a misspelt key at any depth.
 */
export type Checked<Query, Allowed> = [Query] extends [never] ? Query : Allowed;
