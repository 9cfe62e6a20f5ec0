import type { AttributeOf, Audience, StepName, StoredName, TargetOf } from "./attributes";
import type { Known } from "./registry";
import type { GivenValue, OneOrMany } from "./values";

type TextOperator = "$eqi" | "$nei" | `$${"contains" | "notContains" | "startsWith" | "endsWith"}${"" | "i"}`;

interface Comparisons<Operand> extends Partial<Record<TextOperator, OneOrMany<string>>> {
  $eq?: OneOrMany<Operand> | null;
  $ne?: OneOrMany<Operand> | null;
  $lt?: Operand;
  $lte?: Operand;
  $gt?: Operand;
  $gte?: Operand;
  $in?: OneOrMany<Operand>;
  $notIn?: OneOrMany<Operand>;
  $between?: readonly [Operand, Operand];
  $null?: boolean;
  $notNull?: boolean;
}

interface Logic<Part> {
  $and?: readonly Part[];
  $or?: readonly Part[];
  $not?: Part;
}

interface Operators<Operand> extends Comparisons<Operand>, Logic<Condition<Operand>> {}

/** A bare value must be equal, and a list means any of its values. */
export type Condition<Operand> = OneOrMany<Operand> | null | Operators<Operand>;

/** JSON is compared as the text that it is stored as, and an id may come from an address. */
type OperandOf<Attribute, Name> = Attribute extends { type: "json" | "blocks" }
  ? string
  : GivenValue<Attribute> | (Name extends "id" ? string : never);

/** On a relation, a bare value or an operator speaks of the related entry's `id`. */
type RelatedFilters<U, A extends Audience> = OneOrMany<number> | null | Conditions<U, A, Comparisons<number>>;

type Conditions<U, A extends Audience, Extra> = {
  [Name in StoredName<U, A> | StepName<U, A> | keyof Extra | "$and" | "$or" | "$not"]?: Name extends "$not"
    ? Conditions<U, A, Extra>
    : Name extends "$and" | "$or"
      ? readonly Conditions<U, A, Extra>[]
      : Name extends keyof Extra
        ? Extra[Name]
        : Name extends StoredName<U, A>
          ? Condition<OperandOf<AttributeOf<U, Name>, Name>>
          : RelatedFilters<TargetOf<AttributeOf<U, Name>>, A>;
};

export type Filters<U, A extends Audience, Extra = unknown> = [U] extends [Known]
  ? Conditions<U, A, Extra>
  : Record<string, unknown>;
