import { isIndexable } from "../schema/declared-indexes";
import type { ContentType, ScalarField } from "../schema/model";
import { briefsOf } from "../storage/brief";
import { ALL_LOCALES, type Comparison, type Filter, type Query } from "./query";

const ALWAYS_INDEXED = ["id", "documentId", "createdAt"];

function leadsAnIndex(type: ContentType, field: ScalarField): boolean {
  return (
    ALWAYS_INDEXED.includes(field.name) ||
    field.unique !== "none" ||
    type.indexes.some(([first]) => first?.field === field)
  );
}

/** Whether some index gives the rows in the order of the query's first key. Unsorted, they go by id. */
export function isSortedByIndex({ type, selection }: Query): boolean {
  const [key] = selection.sort;
  if (!key) return true;
  const isDeclared = type.indexes.some((keys) => keys.some(({ field }) => field === key.field));
  return key.steps.length === 0 && (isDeclared || leadsAnIndex(type, key.field));
}

/** The conditions that every match must pass: only they can narrow an index down. */
function required(filter: Filter | null, found: Filter[] = []): Filter[] {
  if (!filter) return found;
  const isAll = filter.kind === "and" || (filter.kind === "or" && filter.filters.length === 1);
  if (isAll) for (const part of filter.filters) required(part, found);
  else found.push(filter);
  return found;
}

/** Whether a unique index lets at most one row match, as it does for a slug. */
export function matchesOneAtMost({ type, selection, draft, locale, inBin }: Query): boolean {
  if (inBin || (type.localized && locale === ALL_LOCALES)) return false;
  return required(selection.filter).some((part) => {
    if (part.kind !== "compare" || part.comparison.test !== "=" || part.comparison.value === "") return false;
    const { unique } = part.field;
    return unique === "published" ? !(draft && type.drafts) : unique !== "none";
  });
}

/** The index that holds all that is asked of the rows, if they are found by their keys. */
export function briefFor({ type, selection: { filter, sort }, search, states }: Query): string | undefined {
  const parts = required(filter);
  const givesKeys = (part: Filter): boolean =>
    part.kind === "related" && part.step.field.kind === "link" && !part.step.field.inverse;
  if (states || !(search || parts.some(givesKeys))) return undefined;
  return briefsOf(type).find(({ fields }) => {
    // Such a condition would be better served by its own index.
    const isHeld = (field: ScalarField): boolean =>
      fields.includes(field) && field.name !== "id" && field.unique === "none";
    return (
      parts.every((part) => givesKeys(part) || (part.kind === "compare" && isHeld(part.field))) &&
      sort.every(({ steps, field }) => steps.length === 0 && fields.includes(field))
    );
  })?.index;
}

/** An entry for `options.indexes`: what must be equal, and then the order or else a range. Null if none would help. */
export function suggestIndex({ type, selection: { filter, sort }, search, inBin }: Query): string[] | null {
  if (search || inBin) return null;
  const fits = ({ name, type: kind, gate }: ScalarField): boolean =>
    isIndexable(kind) && !gate && !["id", "documentId", "locale"].includes(name);
  const tested = (...tests: Comparison["test"][]): ScalarField[] =>
    required(filter).flatMap((part) =>
      part.kind === "compare" && tests.includes(part.comparison.test) ? part.field : [],
    );
  const equal = tested("=", "in", "null");
  if (equal.some(({ name, unique }) => unique !== "none" || name === "id" || name === "documentId"))
    return null;

  const isPlainSort = sort.length > 0 && sort.every(({ steps, field }) => steps.length === 0 && fits(field));
  const last = isPlainSort ? sort.map(({ field }) => field) : tested("<", "<=", ">", ">=").slice(0, 1);
  const fields = [...new Set([...equal, ...last])].filter(fits).slice(0, 8);
  const [first, second] = fields;
  const exists = type.indexes.some((keys) => fields.every((field, index) => keys[index]?.field === field));
  if (!first || exists || (!second && leadsAnIndex(type, first))) return null;
  const descends = (field: ScalarField): boolean =>
    !equal.includes(field) && sort.some((key) => key.field === field && key.descending);
  return fields.map((field) => (descends(field) ? `${field.name}:desc` : field.name));
}
