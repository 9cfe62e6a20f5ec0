import { createWriteStream, existsSync } from "node:fs";
import { mkdir, readdir, stat, writeFile } from "node:fs/promises";
import { extname, join, posix } from "node:path";
import { pipeline } from "node:stream/promises";
import {
  FILE_UID,
  listFolders,
  listSchedule,
  SetupError,
  storedDocuments,
  toSlug,
  type ContentType,
  type Context,
  type StoredVersion,
} from "@/lib/cms";
import type { Exported, ExportOptions } from "../export/exported";
import type { Times } from "../load/publishing";
import { slugFieldOf } from "../load/related";
import { Directory, keyOfTranslation } from "./directory";
import { contentTypesOf, FORMAT_VERSION, MANIFEST, UPLOADS, type ListedFile, type Manifest } from "./layout";
import { entryText } from "./write-entry";

const LONGEST_STEM = 120;

async function checkDestination(path: string, { type }: ExportOptions): Promise<void> {
  if (type !== undefined || /^\.(csv|tsv|xlsx|jsonl?|zip|tar|gz)$/i.test(extname(path)))
    throw new SetupError(
      "Name a folder to export everything as Markdown, or a .csv or .json file with --type.",
    );
  if (existsSync(path) && (!(await stat(path)).isDirectory() || (await readdir(path)).length > 0))
    throw new SetupError(`${path} is not a new or empty folder. An export writes over nothing.`);
}

async function writeFiles(
  ctx: Context,
  folder: string,
  directory: Directory,
  notes: string[],
): Promise<ListedFile[]> {
  const { type } = ctx.documents(FILE_UID);
  const folders = new Map((await listFolders(ctx)).map((one) => [one.id, one]));
  const namesDownTo = (id: unknown): string[] => {
    const found = folders.get(Number(id));
    return found ? [...namesDownTo(found.parentId), found.name] : [];
  };
  const listed: ListedFile[] = [];
  await mkdir(join(folder, UPLOADS), { recursive: true });
  for await (const versions of storedDocuments(ctx, type)) {
    for (const { documentId, createdAt, updatedAt, data } of versions) {
      const { name, mime, alternativeText, caption, focalPoint } = data as ListedFile;
      const key = posix.basename(String(data.url));
      const content = await ctx.files.open(key);
      if (!content) {
        notes.push(`The file ${name} is left out: this site does not hold the bytes of ${data.url}.`);
        continue;
      }
      await pipeline(content.read(), createWriteStream(join(folder, UPLOADS, key)));
      directory.add({ type, documentId, locale: "" }, `/${UPLOADS}/${key}`);
      const place = { folders: namesDownTo(data.folderId), createdAt, updatedAt };
      listed.push({ key, documentId, name, mime, alternativeText, caption, focalPoint, ...place });
    }
  }
  return listed;
}

/** What is coming, by `keyOfTranslation`. */
async function readSchedules(ctx: Context): Promise<Map<string, Times>> {
  const schedules = new Map<string, Times>();
  for (let page = 1; ; page++) {
    const { entries } = await listSchedule(ctx, { pagination: { page, pageSize: 100 } });
    if (entries.length === 0) return schedules;
    for (const { document, action, at } of entries) {
      const key = keyOfTranslation({ documentId: document.documentId, locale: document.locale ?? "" });
      schedules.set(key, { ...schedules.get(key), [action]: at });
    }
  }
}

/** Answers how many documents it wrote. */
async function writeType(
  ctx: Context,
  type: ContentType,
  folder: string,
  { directory, schedules }: { directory: Directory; schedules: Map<string, Times> },
): Promise<number> {
  const stems = new Set<string>();
  for await (const versions of storedDocuments(ctx, type)) {
    await mkdir(folder, { recursive: true });
    const { documentId, data } = versions[0] as StoredVersion;
    const label = data[slugFieldOf(type) ?? ""] ?? data[type.titleField?.name ?? ""] ?? "";
    const wanted = toSlug(String(label)).slice(0, LONGEST_STEM).toLowerCase();
    const stem = wanted && !stems.has(wanted) ? wanted : `${wanted}_${toSlug(documentId)}`;
    stems.add(stem);
    for (const version of versions) {
      const { locale, publishedAt } = version;
      const isPending =
        !publishedAt && versions.some((other) => other.locale === locale && other.publishedAt);
      const name = [stem, locale, isPending && "draft", "md"].filter(Boolean).join(".");
      const isLatest = version === versions.findLast((other) => other.locale === locale);
      const schedule = isLatest ? schedules.get(keyOfTranslation(version)) : undefined;
      await writeFile(join(folder, name), entryText(type, version, directory, schedule), { flag: "wx" });
    }
  }
  return stems.size;
}

/** Writes every type's entries as Markdown, a folder for each, beside the media library's files. */
export async function writeFolder(ctx: Context, path: string, options: ExportOptions): Promise<Exported> {
  await checkDestination(path, options);
  const types = contentTypesOf(ctx.model);
  const [directory, notes] = [new Directory(), [] as string[]];
  const files = await writeFiles(ctx, path, directory, notes);
  for (const type of types)
    for await (const versions of storedDocuments(ctx, type))
      for (const { documentId, locale, data } of versions)
        directory.add({ type, documentId, locale }, data[type.titleField?.name ?? ""]);

  const schedules = await readSchedules(ctx);
  const counts: Exported["counts"] = {};
  for (const type of types) {
    const count = await writeType(ctx, type, join(path, type.route), { directory, schedules });
    if (count > 0) counts[type.route] = count;
  }
  const manifest: Manifest = { mastheadExport: FORMAT_VERSION, types: Object.keys(counts), files };
  await writeFile(join(path, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
  return { format: "Markdown", counts: { ...counts, files: files.length }, notes };
}
