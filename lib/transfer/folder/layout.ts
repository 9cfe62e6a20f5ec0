import { z } from "zod";
import { isApiType, type ContentType, type Model, type Shape } from "@/lib/cms";

/** Marks a folder as an export, and describes its files. */
export const MANIFEST = "masthead.json";
export const UPLOADS = "uploads";
export const FORMAT_VERSION = 1;

/** A file's hash, and the rest of its address: an edition if it has been replaced, and an extension. */
export const UPLOAD_KEY = /^(?<hash>[\w-]+)(?<suffix>(\.[0-9a-f]{8})?(\.[\w-]+)?)$/;

const fileFormat = z.object({
  /** Its name in the folder `uploads`, which is also the end of its address. */
  key: z.string().regex(UPLOAD_KEY),
  documentId: z.string(),
  name: z.string(),
  /** For a file whose content does not tell its type. */
  mime: z.string().optional(),
  alternativeText: z.string().nullable(),
  caption: z.string().nullable(),
  focalPoint: z.unknown(),
  /** The media library's folders above it, from the top. */
  folders: z.array(z.string()),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
});

export const manifestFormat = z.object({
  mastheadExport: z.int(),
  types: z.array(z.string()),
  files: z.array(fileFormat),
});

export type Manifest = z.output<typeof manifestFormat>;
export type ListedFile = z.output<typeof fileFormat>;

/** Orders and payments are records: only the shop can write them, so no import could. */
function isRecord({ attributes }: ContentType): boolean {
  return attributes.some(
    (field) => field.kind === "scalar" && field.rules.writable === false && field.rules.required,
  );
}

export function contentTypesOf({ types }: Model): ContentType[] {
  return [...types.values()].filter((type) => isApiType(type) && !isRecord(type));
}

/** The fields that a file holds. A link stands at the end of its relation that owns it. */
export function fieldsOf({ attributes }: Shape): Shape["attributes"] {
  return attributes.filter((field) =>
    field.kind === "scalar"
      ? field.type !== "password" && field.rules.writable !== false
      : field.kind !== "link" || !field.inverse,
  );
}

/** The field that stands below the front matter. */
export function bodyFieldOf(type: ContentType): string | undefined {
  return fieldsOf(type).find((field) => field.kind === "scalar" && field.type === "richtext")?.name;
}

/** Site generators look for `title`, whatever the field is called. */
export function keyOf(shape: Shape, field: string): string {
  const isTitle = shape.kind !== "component" && shape.titleField?.name === field;
  return isTitle && !shape.fields.has("title") ? "title" : field;
}
