import type { SearchPhrases } from "../database/database";
import type { ContentType, NestedField, ScalarField, Shape, VirtualField } from "../schema/model";

export const ALL_LOCALES = "*";

export type Comparison =
  | { test: "=" | "<>" | "<" | "<=" | ">" | ">="; value: unknown }
  | { test: "in"; values: readonly unknown[] }
  | { test: "null" }
  | { test: "equals" | "contains" | "startsWith" | "endsWith"; text: string; ignoreCase: boolean };

export type Filter =
  | { kind: "and" | "or"; filters: readonly Filter[] }
  | { kind: "not"; filter: Filter }
  | { kind: "compare"; field: ScalarField; comparison: Comparison }
  /** Some related entry matches `filter`. */
  | { kind: "related"; step: Step; filter: Filter };

/** One move along a relation or into a component. */
export interface Step {
  from: Shape;
  field: NestedField;
  to: Shape;
}

export interface SortKey {
  steps: readonly Step[];
  field: ScalarField;
  descending: boolean;
}

/** Which entries of one shape to give, and with what. */
export interface Selection {
  shape: Shape;
  fields: readonly ScalarField[];
  virtuals: readonly VirtualField[];
  filter: Filter | null;
  sort: readonly SortKey[];
  populate: readonly Populate[];
}

export interface Populate {
  field: NestedField;
  /** One selection, or for a dynamic zone or polymorphic relation one for each shape that is wanted. */
  selections: readonly Selection[];
  count: boolean;
  /** Which of each entry's related entries to give; by default, all. */
  window?: Pick<Paging, "offset" | "limit"> | undefined;
}

export interface Paging {
  offset: number;
  limit: number;
  /** Set when the caller asked by page rather than by offset. */
  page: number | null;
  withCount: boolean;
}

export type PublicationState = "draft" | "published" | "modified";

/** A caller's parameters, checked against the schema and the caller's rights. */
export interface Query {
  type: ContentType;
  selection: Selection;
  draft: boolean;
  locale: string;
  /** Reads the bin in place of the live documents. */
  inBin: boolean;
  states: readonly PublicationState[] | null;
  search: SearchPhrases | null;
  /** Null gives every entry. */
  paging: Paging | null;
  withEditorial: boolean;
  withHighlights: boolean;
}

/** A document as callers get it. */
export interface Entry {
  id: number;
  documentId: string;
  [field: string]: unknown;
}
