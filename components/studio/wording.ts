import type { Collections } from "@/lib/client";

export type Plural = keyof Collections;
export type TermPlural = Exclude<Plural, "articles">;

export const TYPES: Record<Plural, { label: string; singular: string }> = {
  articles: { label: "Articles", singular: "article" },
  categories: { label: "Categories", singular: "category" },
  tags: { label: "Tags", singular: "tag" },
  authors: { label: "Authors", singular: "author" },
};

export const PLURALS = Object.keys(TYPES) as Plural[];

/** A document of any type, as far as an action on it needs to know. */
export interface Item {
  plural: Plural;
  documentId: string;
  name: string | null;
}

export type Tally = Partial<Record<Plural, number>>;

const LONGEST_QUOTE = 60;
const conjunction = new Intl.ListFormat("en-GB");

export function itemOf(plural: Plural, { documentId, name }: Omit<Item, "plural">): Item {
  return { plural, documentId, name };
}

export function nameOf({ name }: { name: string | null }): string {
  return name?.trim() || "Untitled";
}

export function quoted(entry: { name: string | null }): string {
  const letters = [...nameOf(entry)];
  const kept = letters.slice(0, LONGEST_QUOTE).join("").trimEnd();
  return `“${kept}${letters.length > LONGEST_QUOTE ? "…" : ""}”`;
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? singular : plural}`;
}

export function listed(phrases: string[]): string {
  return conjunction.format(phrases);
}

export function totalOf(tally: Tally): number {
  return Object.values(tally).reduce((sum, count) => sum + count, 0);
}

/** "2 articles and 1 tag". */
export function describeTally(tally: Tally): string {
  return listed(
    PLURALS.flatMap((plural) =>
      tally[plural] ? counted(tally[plural], TYPES[plural].singular, plural) : [],
    ),
  );
}

/** One item by its name, several by their number. */
export function describeItems(items: Item[]): string {
  if (items.length === 1 && items[0]) return quoted(items[0]);
  const tally: Tally = {};
  for (const { plural } of items) tally[plural] = (tally[plural] ?? 0) + 1;
  return describeTally(tally);
}
