import { readdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import type { ContentType } from "@/lib/cms";
import { ImportError } from "../import-error";
import { neededFirst } from "../load/needed-first";
import { BlogTree, inspect } from "../markdown/blog-tree";
import type { CustomItem, Finish, Reader, Run } from "../reader";
import { peekText } from "../text/open-text";
import { Directory, keyOfTranslation } from "./directory";
import { entryItem, storeVersions, targetsOf, type Translation } from "./entry-item";
import { fileItems } from "./file-items";
import {
  contentTypesOf,
  fieldsOf,
  FORMAT_VERSION,
  keyOf,
  MANIFEST,
  manifestFormat,
  type Manifest,
} from "./layout";
import { readEntry, type EntryFile } from "./read-entry";

interface Source {
  tree: BlogTree;
  directory: Directory;
}

function readManifest(tree: BlogTree): Manifest {
  const data = tree.readData(MANIFEST);
  if (typeof data?.mastheadExport === "number" && data.mastheadExport > FORMAT_VERSION)
    throw new ImportError("This export was made by a later Masthead. Update this one to read it.");
  const { data: manifest, error } = manifestFormat.safeParse(data);
  if (!manifest) throw new ImportError(`${MANIFEST} is damaged at ${error.issues[0]?.path.join(".")}.`);
  return manifest;
}

function targetsFirst(types: ContentType[]): ContentType[] {
  return neededFirst(types, (type) =>
    fieldsOf(type).flatMap((field) => (field.kind === "link" ? field.target : [])),
  );
}

function entryAt({ tree }: Source, type: ContentType, origin: string): Promise<EntryFile> {
  const file = tree.locate(origin);
  return file
    ? readEntry(type, file, origin)
    : Promise.reject(new ImportError("It is no file of the export."));
}

/** Reads every file once, to learn the titles that links go by, and keeps none of their text. */
async function listTranslations(run: Run, source: Source, type: ContentType): Promise<Translation[]> {
  const folder = join(source.tree.root, type.route);
  const found = new Map<string, Translation & { createdAt: string }>();
  for (const name of inspect(folder)?.isDirectory() ? (await readdir(folder)).sort() : []) {
    const origin = `${type.route}/${name}`;
    if (!/^[^.].*\.md$/.test(name)) continue;
    const entry = await entryAt(source, type, origin).catch((error: unknown) => run.refuse(origin, error));
    if (!entry) continue;
    const locale = type.localized ? (entry.locale ?? run.ctx.settings.locales[0]) : "";
    const listed = { type, documentId: entry.documentId, locale };
    source.directory.add(listed, entry.values[keyOf(type, type.titleField?.name ?? "")]);
    const key = keyOfTranslation(listed);
    const translation = found.get(key) ?? {
      ...listed,
      origins: [],
      createdAt: entry.timestamps.createdAt ?? "",
    };
    translation.origins[entry.isDraft ? "push" : "unshift"](origin);
    found.set(key, translation);
  }
  return [...found.values()].sort((a, b) => a.createdAt.localeCompare(b.createdAt));
}

async function versionsOf(source: Source, { type, origins }: Translation): Promise<EntryFile[]> {
  const versions = await Promise.all(origins.map((origin) => entryAt(source, type, origin)));
  if (new Set(versions.map(({ isDraft }) => isDraft)).size < versions.length)
    throw new ImportError(`${origins.join(" and ")} have the same documentId. Remove it from the copy.`);
  return versions;
}

async function loadEntries(run: Run, source: Source, translations: Translation[]): Promise<void> {
  const { directory } = source;
  const ahead = new Set(translations.map(keyOfTranslation));
  const unfinished: Translation[] = [];
  async function itemOf(translation: Translation): Promise<CustomItem> {
    const versions = await versionsOf(source, translation);
    const targets = targetsOf(translation.type, versions, directory);
    const linksAhead = targets.some((target) => ahead.has(keyOfTranslation(target)));
    if (linksAhead) unfinished.push(translation);
    return entryItem(translation, versions, { directory, linksAhead });
  }
  async function* items(): AsyncGenerator<CustomItem> {
    for (const [index, translation] of translations.entries()) {
      run.progress(index + 1, translations.length);
      const item = await itemOf(translation).catch((error) =>
        run.refuse(translation.origins[0] ?? "", error),
      );
      ahead.delete(keyOfTranslation(translation));
      if (item) yield item;
    }
  }
  await run.load(items());
  await run.finish(
    unfinished.map((translation): Finish => ({
      ...{
        origin: translation.origins[0] ?? "",
        uid: translation.type.uid,
        key: keyOfTranslation(translation),
      },
      write: async (tx, _documentId, note) =>
        storeVersions(tx, translation, await versionsOf(source, translation), {
          directory,
          note,
          onLoss: note,
        }),
    })),
  );
}

async function read(path: string, run: Run): Promise<void> {
  if (run.options.type) throw new ImportError("A Masthead export names its own types. Leave out --type.");
  const source = { tree: new BlogTree(await realpath(path)), directory: new Directory() };
  const manifest = readManifest(source.tree);
  const types = targetsFirst(contentTypesOf(run.ctx.model));
  const missing = manifest.types.filter((route) => !types.some((type) => type.route === route));
  if (missing.length > 0)
    throw new ImportError(
      `The export holds ${missing.join(", ")}, which this site lacks. Pass the --project that it was made with.`,
    );
  await run.load(fileItems(run, source, manifest.files));
  const translations: Translation[][] = [];
  for (const type of types) translations.push(await listTranslations(run, source, type));
  await loadEntries(run, source, translations.flat());
}

/** Reads what `masthead export` writes. */
export const folderReader: Reader = {
  format: "Masthead export",
  reads: "a folder that `masthead export` wrote",
  recognises: async (path) =>
    inspect(join(path, MANIFEST))?.isFile() === true &&
    (await peekText(join(path, MANIFEST))).includes('"mastheadExport"'),
  read,
};
