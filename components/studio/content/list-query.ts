import { keysOf } from "@/components/ui/choices";
import type { FieldModel, ListQuery, PublicationState, StudioModel, TypeModel } from "@/lib/client";
import { choiceParam, parseListParams, type ListParams, type SearchParams } from "../list/list-params";

export const PUBLICATION_FILTERS = {
  draft: "never-published",
  published: "unmodified",
  modified: "modified",
} as const satisfies Record<PublicationState, ListQuery["publicationFilter"]>;

export interface ContentParams extends ListParams {
  state: PublicationState | "";
  /** As the API takes it: `name:asc`. */
  sort: string;
  locale: string;
}

export const RECENTLY_EDITED = "updatedAt:desc";

const STAMPS: Record<string, string> = { updatedAt: "Edited", createdAt: "Created" };
const NEVER_COLUMNS = ["richtext", "blocks", "json", "password"];

export function fieldOf({ fields }: TypeModel, name: string | null): FieldModel | undefined {
  return fields.find((field) => field.name === name);
}

export function columnLabel(type: TypeModel, name: string): string {
  return STAMPS[name] ?? fieldOf(type, name)?.label ?? name;
}

/** The names of all that can stand in a column after the title. */
export function possibleColumns({ fields, titleField }: TypeModel): string[] {
  const fits = (field: FieldModel) =>
    !field.private &&
    field.name !== titleField &&
    !(field.kind === "scalar" && NEVER_COLUMNS.includes(field.type));
  return [...fields.filter(fits).map(({ name }) => name), ...Object.keys(STAMPS)];
}

/** The image that stands for a document in a list. */
export function pictureField({ fields }: TypeModel): FieldModel | undefined {
  return fields.find(
    (field) =>
      field.kind === "media" &&
      !field.many &&
      !field.private &&
      (field.allowedTypes?.includes("images") ?? true),
  );
}

export function sortsOf(type: TypeModel): { value: string; label: string }[] {
  const byField = [type.titleField, ...type.columns].flatMap((name) => {
    const field = fieldOf(type, name);
    if (field?.kind !== "scalar" || field.virtual) return [];
    const isText = ["string", "text", "email", "uid", "enumeration"].includes(field.type);
    return [
      { value: `${field.name}:asc`, label: `${field.label}, ${isText ? "A to Z" : "ascending"}` },
      { value: `${field.name}:desc`, label: `${field.label}, ${isText ? "Z to A" : "descending"}` },
    ];
  });
  return [
    { value: RECENTLY_EDITED, label: "Recently edited" },
    { value: "createdAt:desc", label: "Newest first" },
    { value: "createdAt:asc", label: "Oldest first" },
    ...byField,
  ];
}

function parseLocale({ locales }: StudioModel, type: TypeModel, search: SearchParams): string {
  return choiceParam(search.locale, type.localized ? locales.map(({ code }) => code) : []);
}

export function parseContentParams(model: StudioModel, type: TypeModel, search: SearchParams): ContentParams {
  return {
    ...parseListParams(search),
    state: choiceParam(search.state, type.drafts ? keysOf(PUBLICATION_FILTERS) : []),
    sort: choiceParam(
      search.sort,
      sortsOf(type).map(({ value }) => value),
    ),
    locale: parseLocale(model, type, search),
  };
}

function populateFor(model: StudioModel, field: Exclude<FieldModel, { kind: "scalar" }>): unknown {
  if (field.many) return { count: true };
  if (field.kind !== "relation") return true;
  const nameOf = (uid: string) => ({
    fields: [model.types.find((type) => type.uid === uid)?.titleField ?? "id"],
  });
  const byType = field.targets.map((uid) => [uid, nameOf(uid)] as const);
  return field.polymorphic ? { on: Object.fromEntries(byType) } : byType[0]?.[1];
}

/** Asks for what the rows show and no more: the text that it leaves out is most of a document's size. */
export function contentQuery(
  model: StudioModel,
  type: TypeModel,
  params: ContentParams,
  also: string[] = [],
): ListQuery {
  const { q, state, sort, locale } = params;
  const words = q.trim();
  const names = new Set([type.titleField, pictureField(type)?.name, "sample", ...type.columns, ...also]);
  const shown = type.fields.filter((field) => names.has(field.name) && !field.private);
  const nested = shown.flatMap((field) =>
    field.kind === "scalar" ? [] : [[field.name, populateFor(model, field)]],
  );
  return {
    status: type.rights.readDrafts ? "draft" : "published",
    fields: [
      ...shown.filter(({ kind }) => kind === "scalar").map(({ name }) => name),
      ...Object.keys(STAMPS),
      ...(type.localized ? ["locale"] : []),
    ],
    populate: Object.fromEntries(nested),
    ...(locale && { locale }),
    ...(words && { _q: words, withHighlights: true }),
    ...(state && { publicationFilter: PUBLICATION_FILTERS[state] }),
    // A search with no sort is ranked.
    ...((sort || !words) && { sort: sort || RECENTLY_EDITED }),
  };
}
