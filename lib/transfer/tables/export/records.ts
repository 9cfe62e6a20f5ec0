import {
  isDictionary,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
  type Shape,
} from "@/lib/cms";
import { slugFieldOf } from "../../load/related";
import type { Attribute } from "../rows/columns";
import { TIMESTAMPS } from "../rows/row-view";
import type { ExportedFiles } from "./exported-files";

const PAGE_SIZE = 100;

/** A link is written from the end that owns it. A password's hash never leaves the site. */
function exportedFields({ attributes }: Shape): Attribute[] {
  return attributes.filter(
    (field) =>
      !(field.kind === "link" && field.inverse) && !(field.kind === "scalar" && field.type === "password"),
  );
}

/** The key for draft or published, which gives way to a field called `status`. */
export const statusKey = ({ fields }: ContentType): string =>
  fields.has("status") ? "entryStatus" : "status";

export function keysOf(type: ContentType): string[] {
  const facts = [...(type.localized ? ["locale"] : []), ...(type.drafts ? [statusKey(type)] : [])];
  return [...exportedFields(type).map(({ name }) => name), ...facts, ...TIMESTAMPS, "documentId"];
}

function namingFields(target: ContentType): string[] {
  return ["documentId", target.titleField?.name, slugFieldOf(target)].filter((name) => name !== undefined);
}

function populateOf(shape: Shape): Dictionary {
  const ruleOf = (field: Attribute): unknown => {
    if (field.kind !== "component")
      return field.kind === "link" && !field.media ? { fields: namingFields(field.target) } : true;
    const rules = field.components.map(
      (component) => [component.uid, { populate: populateOf(component) }] as const,
    );
    return field.zone ? { on: Object.fromEntries(rules) } : rules[0]?.[1];
  };
  const nested = exportedFields(shape).filter(({ kind }) => kind !== "scalar");
  return Object.fromEntries(nested.map((field) => [field.name, ruleOf(field)]));
}

async function itemOf(files: ExportedFiles, field: Attribute, item: Dictionary): Promise<Dictionary> {
  if (field.kind === "component") {
    const shape = field.components.find(({ uid }) => !field.zone || uid === item.__component);
    return {
      ...(field.zone && { __component: item.__component }),
      ...(shape && (await contentOf(files, shape, item))),
    };
  }
  if (field.kind !== "link") return { __type: item.__type, documentId: item.documentId };
  if (!field.media) return Object.fromEntries(namingFields(field.target).map((name) => [name, item[name]]));
  return {
    url: await files.copy(item),
    name: item.name,
    alternativeText: item.alternativeText,
    caption: item.caption,
  };
}

async function contentOf(files: ExportedFiles, shape: Shape, entry: Dictionary): Promise<Dictionary> {
  const content: Dictionary = {};
  for (const field of exportedFields(shape)) {
    const value = entry[field.name] ?? null;
    if (field.kind === "scalar") {
      content[field.name] =
        field.type === "richtext" && typeof value === "string" ? await files.copyLinked(value) : value;
      continue;
    }
    const items: Dictionary[] = [];
    for (const item of [value].flat().filter(isDictionary)) items.push(await itemOf(files, field, item));
    content[field.name] = field.many ? items : (items[0] ?? null);
  }
  return content;
}

/** One record for each translation. One with unpublished changes has a second, whose status is `modified`. */
export async function* recordsOf(
  ctx: Context,
  type: ContentType,
  files: ExportedFiles,
): AsyncGenerator<Dictionary> {
  const documents = ctx.documents(type.uid);
  const params = { populate: populateOf(type), sort: "id", ...(type.localized && { locale: "*" }) };
  const recordOf = (entry: Entry, content: Dictionary, status: string): Dictionary => {
    const all: Dictionary = { ...entry, ...content, ...(type.drafts && { [statusKey(type)]: status }) };
    return Object.fromEntries(keysOf(type).map((key) => [key, all[key] ?? null]));
  };
  const read = (more: Dictionary): Promise<Entry[]> => documents.findMany({ ...params, ...more });

  for (let after = 0, drafts: Entry[]; ; after = drafts.at(-1)?.id ?? 0) {
    drafts = await read({
      status: "draft",
      filters: { id: { $gt: after } },
      pagination: { limit: PAGE_SIZE },
    });
    if (drafts.length === 0) return;
    const filters = { id: { $in: drafts.map(({ id }) => id) } };
    const published = type.drafts ? await read({ status: "published", filters }) : [];
    for (const draft of drafts) {
      const live = published.find(({ id }) => id === draft.id);
      const [content, liveContent] = [
        await contentOf(files, type, draft),
        live && (await contentOf(files, type, live)),
      ];
      if (live && liveContent) yield recordOf(live, liveContent, "published");
      if (JSON.stringify(content) !== JSON.stringify(liveContent))
        yield recordOf(draft, content, live ? "modified" : "draft");
    }
  }
}
