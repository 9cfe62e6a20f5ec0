import type { Article, Data, EntryQuery, MediaFile } from "@/lib/client";
import type { TermRef } from "../terms/find-terms";

/** An article as its form holds it. */
export interface ArticleValues {
  name: string;
  slug: string;
  content: string;
  excerpt: string;
  cover: MediaFile | null;
  /** Belongs to the cover's file, and is saved there. */
  coverAlt: string;
  category: TermRef | null;
  tags: TermRef[];
  author: TermRef | null;
  date: string | null;
  kind: Article["kind"];
}

export type FieldName = keyof ArticleValues;
export type Edits = Partial<ArticleValues>;

export const LABELS: Record<FieldName, string> = {
  name: "Name",
  slug: "Slug",
  content: "Content",
  excerpt: "Excerpt",
  cover: "Cover",
  coverAlt: "Alt text",
  category: "Category",
  tags: "Tags",
  author: "Author",
  date: "Date",
  kind: "Kind",
};

const TERM = { fields: ["name", "slug"] };

export const EDITOR_QUERY = {
  status: "draft",
  populate: { cover: true, category: TERM, tags: TERM, author: TERM },
  withEditorial: true,
} satisfies EntryQuery;

export function valuesOf(article: Article): ArticleValues {
  return {
    name: article.name ?? "",
    slug: article.slug ?? "",
    content: article.content ?? "",
    excerpt: article.excerpt ?? "",
    cover: article.cover ?? null,
    coverAlt: article.cover?.alternativeText ?? "",
    category: article.category ?? null,
    tags: article.tags ?? [],
    author: article.author ?? null,
    date: article.date,
    kind: article.kind,
  };
}

/** A value as the API takes it: links by their ids, and no text as null. */
function written(value: ArticleValues[FieldName] | undefined): unknown {
  if (!value) return null;
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return value.map(written);
  return "mime" in value ? value.id : value.documentId;
}

export function fieldsOf(edits: Edits): FieldName[] {
  return Object.keys(edits) as FieldName[];
}

export function keepFields(edits: Edits, keep: (field: FieldName) => boolean): Edits {
  return Object.fromEntries(fieldsOf(edits).flatMap((field) => (keep(field) ? [[field, edits[field]]] : [])));
}

/** The edits that would change `article`. */
export function changesTo(article: Article, edits: Edits): Edits {
  const saved = valuesOf(article);
  if (edits.cover !== undefined) saved.coverAlt = edits.cover?.alternativeText ?? "";
  const compared = (values: Edits, field: FieldName) => JSON.stringify(written(values[field]));
  return keepFields(edits, (field) => compared(edits, field) !== compared(saved, field));
}

export function toData({ coverAlt, ...changes }: Edits): Data {
  const tidied = { ...changes };
  if (tidied.name) tidied.name = tidied.name.trim();
  if (tidied.slug) tidied.slug = tidied.slug.trim();
  return Object.fromEntries(Object.entries(tidied).map(([field, value]) => [field, written(value)]));
}
