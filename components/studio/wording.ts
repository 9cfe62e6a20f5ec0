import type { Collections, StudioModel, TypeModel } from "@/lib/client";

export type TermPlural = Exclude<keyof Collections, "articles">;

/** A document of any type, as far as an action on it needs to know. */
export interface Item {
  route: string;
  documentId: string;
  locale?: string | undefined;
  name: string | null;
}

const LONGEST_QUOTE = 60;
const conjunction = new Intl.ListFormat("en-GB");

export function itemOf(route: string, { documentId, locale, name }: Omit<Item, "route">): Item {
  return { route, documentId, locale, name };
}

/** A label as it reads inside a sentence: "restaurant", but "FAQ". */
export function inSentence(label: string): string {
  return label.replace(/\p{Lu}\p{Ll}+/gu, (word) => word.toLowerCase());
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "3 restaurants". */
export function countedOf(
  count: number,
  { label, pluralLabel }: Pick<TypeModel, "label" | "pluralLabel">,
): string {
  return counted(count, inSentence(label), inSentence(pluralLabel));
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

/** One item by its name, several by their number. */
export function describeItems({ types }: StudioModel, items: Item[]): string {
  if (items.length === 1 && items[0]) return quoted(items[0]);
  return listed(
    types.flatMap((type) => {
      const { length } = items.filter(({ route }) => route === type.route);
      return length > 0 ? countedOf(length, type) : [];
    }),
  );
}

/** The same for every toast about these translations, so that a later one can replace it. */
export function subjectOf(items: Pick<Item, "documentId" | "locale">[]): string {
  return items
    .map(({ documentId, locale }) => documentId + (locale ?? ""))
    .toSorted()
    .join();
}
