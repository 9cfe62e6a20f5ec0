import pluralize from "pluralize";
import type { ContentType, Shape } from "@/lib/cms";
import { slugFieldOf } from "../../load/related";
import { keyOf } from "../formats/table";

export type Attribute = Shape["attributes"][number];

/** Columns that describe an entry, where the type has no field of that name. */
const FACTS = {
  id: ["id"],
  documentId: ["document id"],
  locale: ["locale", "language", "lang"],
  status: ["status", "entry status"],
  published: ["published", "is published"],
  draft: ["draft", "is draft"],
  createdAt: ["created at", "created", "created on", "date created"],
  updatedAt: ["updated at", "updated", "updated on", "modified", "last modified"],
  publishedAt: ["published at", "published on", "publish date"],
};
export type Fact = keyof typeof FACTS;
export type Target = Attribute | Fact;

function applies(fact: Fact, { drafts, localized }: ContentType): boolean {
  if (fact === "locale") return localized;
  return drafts || !["status", "published", "draft"].includes(fact);
}

/** Other names for the field that plays a part, the likeliest first. */
function synonymsOf(type: ContentType): [Attribute | undefined, string[]][] {
  const { attributes, titleField, singular } = type;
  const named = (name?: string): Attribute | undefined => attributes.find((field) => field.name === name);
  const body = attributes.find((field) => field.kind === "scalar" && field.type === "richtext");
  const picture = attributes.find((field) => field.kind === "link" && field.media);
  return [
    [titleField ?? undefined, ["title", "name", "headline", singular]],
    [named(slugFieldOf(type)), ["slug", "handle"]],
    [body, ["content", "body", "text", "description"]],
    [picture, ["image", "cover", "photo", "picture", "featured image", "cover image", "image url"]],
    [named("excerpt"), ["summary", "description"]],
    [named("inventory"), ["stock", "quantity", "qty"]],
  ];
}

/** Every name that means something for the type, the surest first. */
function meaningsOf(type: ContentType): Map<string, Target> {
  const { attributes, singular } = type;
  const names: [Target | undefined, string[]][] = [
    ...attributes.map((field): [Target, string[]] => [field, [field.name]]),
    ...(Object.entries(FACTS) as [Fact, string[]][]).filter(([fact]) => applies(fact, type)),
    ...synonymsOf(type),
    ...attributes.map((field): [Target, string[]] => [
      field,
      field.kind === "link"
        ? [pluralize(field.name), pluralize.singular(field.name), `${field.name} name`, `${field.name} slug`]
        : [`${singular} ${field.name}`],
    ]),
  ];
  const meanings = new Map<string, Target>();
  for (const [target, spellings] of names)
    for (const key of spellings.map(keyOf)) if (target && !meanings.has(key)) meanings.set(key, target);
  return meanings;
}

/** Matches a file's columns to one type's fields. */
export class Columns {
  private readonly meanings: Map<string, Target>;
  private readonly ranks: string[];
  private readonly found = new Map<string, Target | undefined>();

  constructor(private readonly type: ContentType) {
    this.meanings = meaningsOf(type);
    this.ranks = [...this.meanings.keys()];
  }

  targetOf(column: string): Target | undefined {
    if (this.found.has(column)) return this.found.get(column);
    const target =
      this.type.attributes.find(({ name }) => name === column) ?? this.meanings.get(this.keyIn(column));
    // JSON may have other keys in every entry.
    if (this.found.size < 10_000) this.found.set(column, target);
    return target;
  }

  /** The column for each target. Of two that could fill one, that with the surer name does. */
  choose(columns: Iterable<string>): Map<Target, string> {
    const chosen = new Map<Target, string>();
    const rank = (column: string): number => this.ranks.indexOf(this.keyIn(column));
    for (const column of columns) {
      const target = this.targetOf(column);
      const rival = target && chosen.get(target);
      if (target && (rival === undefined || rank(column) < rank(rival))) chosen.set(target, column);
    }
    return chosen;
  }

  /** A unit in brackets, as in "Price (EUR)", is no part of the name. */
  private keyIn(column: string): string {
    const whole = keyOf(column.slice(0, 200));
    return this.meanings.has(whole) ? whole : keyOf(column.slice(0, 200).replace(/[([][^([]*[)\]]\W*$/, ""));
  }
}
