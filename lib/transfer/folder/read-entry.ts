import { readFile } from "node:fs/promises";
import { parse } from "yaml";
import { z } from "zod";
import { isDictionary, type ContentType, type Dictionary } from "@/lib/cms";
import { ImportError } from "../import-error";
import type { Times } from "../load/publishing";
import { markOf } from "../source";
import { decodeText } from "../text/decode-text";
import { bodyFieldOf } from "./layout";

const PARTS = /^---[ \t]*\n(?<head>[^]*?\n)---[ \t]*(\n\n?(?<body>[^]*?)\n?)?$/;

const time = (name: string) =>
  z.iso.datetime(`${name} must be a time such as 2026-03-14T09:30:00.000Z.`).optional();

const ownKeys = z.object({
  documentId: z.string("documentId must be text.").optional(),
  locale: z.string("locale must be text.").optional(),
  createdAt: time("createdAt"),
  updatedAt: time("updatedAt"),
  publishedAt: time("publishedAt"),
  // No field's name begins with an underscore, and many a project has one called `publishAt`.
  _publishAt: time("_publishAt"),
  _unpublishAt: time("_unpublishAt"),
});

export interface EntryFile {
  documentId: string;
  locale: string | undefined;
  isDraft: boolean;
  timestamps: Pick<z.output<typeof ownKeys>, "createdAt" | "updatedAt" | "publishedAt">;
  schedule: Times | undefined;
  /** The front matter, and the body under its field's name. */
  values: Dictionary;
}

function parseHead(head: string): Dictionary {
  try {
    const values: unknown = parse(`\n${head}`, { logLevel: "error" });
    if (isDictionary(values)) return values;
  } catch (error) {
    throw new ImportError(
      `Its front matter is not valid YAML: ${(error as Error).message.split(/:?\n/)[0]}.`,
    );
  }
  throw new ImportError('Its front matter is not lines of "key: value".');
}

/** Reads what `entryText` wrote. A file that was added by hand gets its id from `origin`, its path. */
export async function readEntry(type: ContentType, file: string, origin: string): Promise<EntryFile> {
  const parts = PARTS.exec(decodeText(await readFile(file)).text)?.groups;
  if (!parts?.head) throw new ImportError("It has no front matter between two --- lines. Is it cut off?");
  const head = parseHead(parts.head);
  const own = ownKeys.safeParse(head);
  if (!own.success) throw new ImportError(own.error.issues[0]?.message);
  const { documentId, locale, _publishAt, _unpublishAt, ...timestamps } = own.data;
  const [publish, unpublish] = [_publishAt, _unpublishAt].map((at) => at && new Date(at).toISOString());
  const values = Object.fromEntries(
    Object.entries(head).filter(([key]) => !Object.hasOwn(ownKeys.shape, key)),
  );

  let isDraft = !timestamps.publishedAt;
  if (!type.fields.has("draft")) {
    if (values.draft !== undefined) isDraft = values.draft !== false;
    delete values.draft;
  }
  if (parts.body) values[bodyFieldOf(type) ?? "body"] = parts.body;
  return {
    documentId: documentId ?? `d${Buffer.from(markOf(origin), "base64url").toString("hex", 0, 12).slice(1)}`,
    ...{ locale, isDraft: type.drafts && isDraft, timestamps, values },
    schedule: (publish ?? unpublish) ? { publish, unpublish } : undefined,
  };
}
