import { stringify } from "yaml";
import { asList, type ContentType, type Dictionary, type Shape, type StoredVersion } from "@/lib/cms";
import type { Times } from "../load/publishing";
import { decodeText } from "../text/decode-text";
import type { Directory } from "./directory";
import { bodyFieldOf, fieldsOf, keyOf } from "./layout";

type Attribute = Shape["attributes"][number];

/** Links to what the export does not hold, such as the bin or members, are left out. */
function listOf(
  field: Exclude<Attribute, { kind: "scalar" }>,
  value: unknown,
  directory: Directory,
): unknown[] {
  const items = value === null ? [] : asList(value);
  if (field.kind === "link") return items.flatMap((id) => directory.nameOf(field.target, String(id)) ?? []);
  if (field.kind === "morph")
    return items.flatMap((id) =>
      field.targets.flatMap((target) => {
        const name = directory.nameOf(target, String(id));
        return name ? { __type: target.uid, name } : [];
      }),
    );
  return (items as Dictionary[]).flatMap(({ __component, ...data }) => {
    const component = field.components.find(({ uid }) => !field.zone || uid === __component);
    return component ? { __component, ...valuesOf(component, data, directory) } : [];
  });
}

function valuesOf(shape: Shape, data: Dictionary, directory: Directory): Dictionary {
  const values: Dictionary = {};
  for (const field of fieldsOf(shape)) {
    const [key, value] = [keyOf(shape, field.name), data[field.name] ?? null];
    if (field.kind === "scalar") {
      // An absent key would mean the default.
      if (value !== null || field.rules.default !== undefined) values[key] = value;
      continue;
    }
    const list = listOf(field, value, directory);
    if (list.length > 0) values[key] = field.many ? list : list[0];
  }
  return values;
}

/** Reading a file makes its line ends plain, so a text that depends on them stays in the front matter. */
function survivesAsBody(text: unknown): text is string {
  return typeof text === "string" && text !== "" && decodeText(Buffer.from(`\n${text}`)).text === `\n${text}`;
}

/** One version as Markdown with YAML front matter. */
export function entryText(
  type: ContentType,
  version: StoredVersion,
  directory: Directory,
  schedule: Times = {},
): string {
  const { documentId, locale, createdAt, updatedAt, publishedAt, data } = version;
  const values = valuesOf(type, data, directory);
  const bodyField = bodyFieldOf(type) ?? "";
  const body = values[bodyField];
  if (survivesAsBody(body)) values[bodyField] = undefined;
  const frontMatter = {
    ...values,
    ...(publishedAt === null && !type.fields.has("draft") && { draft: true }),
    ...{
      documentId,
      locale: locale || undefined,
      createdAt,
      updatedAt,
      publishedAt: publishedAt ?? undefined,
      _publishAt: schedule.publish,
      _unpublishAt: schedule.unpublish,
    },
  };
  const yaml = stringify(frontMatter, { lineWidth: 0, aliasDuplicateObjects: false });
  return `---\n${yaml}---\n${survivesAsBody(body) ? `\n${body}\n` : ""}`;
}
