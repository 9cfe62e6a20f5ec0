import type { AttributeOf, Many, Names, Nested, Polymorphic, Tag, TargetOf, Virtual } from "./attributes";
import type { HasDrafts, Known } from "./registry";
import type { Flat, GivenValue, OneOrMany } from "./values";

type Id = string | number;

type Position = { start: true } | { end: true } | { before: Id } | { after: Id };

type Addressed = ({ documentId: string } | { id: Id }) & { locale?: string; position?: Position };

/** A document by its `documentId` or its `id`. In a polymorphic relation, its type is named too. */
type Reference<Attribute> = Attribute extends Polymorphic
  ? Addressed & Tag<Attribute, TargetOf<Attribute>>
  : Id | Addressed;

interface LinkChange<Link> {
  set?: OneOrMany<Link> | null;
  connect?: OneOrMany<Link>;
  disconnect?: OneOrMany<Link>;
}

/** With its `id` a component is patched; without, it is replaced. */
type ComponentInput<Attribute, U> = U extends unknown
  ? Flat<Input<U> & { id?: Id } & Tag<Attribute, U>>
  : never;

type AttributeInput<Attribute> = Attribute extends { type: "component" | "dynamiczone" }
  ? Attribute extends Many
    ? readonly ComponentInput<Attribute, TargetOf<Attribute>>[]
    : ComponentInput<Attribute, TargetOf<Attribute>>
  : Attribute extends Nested
    ? OneOrMany<Reference<Attribute>> | LinkChange<Reference<Attribute>>
    : // An interface is never assignable to `Json`, though its values are.
      Attribute extends { type: "json" }
      ? NonNullable<unknown>
      : GivenValue<Attribute>;

type WritableName<U> = Names<U, unknown, Virtual | { writable: false }>;

/** What an update may change. Private attributes can be written, though not read. */
export type Input<U> = [U] extends [Known]
  ? { [Name in WritableName<U>]?: AttributeInput<AttributeOf<U, Name>> | null }
  : Record<string, unknown>;

/** The engine never insists on a link or a list, and fills in defaults. */
type NeededName<U> = WritableName<U> &
  Names<
    U,
    { required: true },
    { type: "relation" | "media" } | Many | { default: unknown } | { generated: true }
  >;

/** What a new document needs: its required attributes, unless it is a draft. */
export type NewInput<U, Draft> = [U] extends [Known]
  ? [Draft, HasDrafts<U>] extends [true, true]
    ? Input<U>
    : Flat<Omit<Input<U>, NeededName<U>> & { [Name in NeededName<U>]: AttributeInput<AttributeOf<U, Name>> }>
  : Input<U>;
