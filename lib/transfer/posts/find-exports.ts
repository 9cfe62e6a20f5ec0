import { stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Run } from "../reader";
import { openText, peekText, type TextFile } from "../text/open-text";
import { guessedAs } from "../wording";
import { filesBelow } from "./files-below";

const HEAD_BYTES = 64 * 1024;
const MAX_DEPTH = 3;
const HOLDS_NO_EXPORT = /(^|\/)(themes|plugins|uploads|images|media|files)$/;
const MARKDOWN_POST = /(^|\/)(?!readme|licen[cs]e)[^/]*\.(md|markdown|mdx)$/i;

export interface ExportKind {
  /** Which of a folder's files are worth a look. A file that is given by itself may have any name. */
  name: RegExp;
  begins(head: string): boolean;
}

/** The export at a path, or those in a folder, such as an unpacked zip. */
export async function findExports(path: string, { name, begins }: ExportKind): Promise<string[]> {
  const isExport = async (file: string) => begins(await peekText(file, HEAD_BYTES));
  const given = await stat(path);
  if (!given.isDirectory()) return given.isFile() && (await isExport(path)) ? [path] : [];

  const found: string[] = [];
  const isOpened = (folder: string) => folder.split("/").length <= MAX_DEPTH && !HOLDS_NO_EXPORT.test(folder);
  for await (const file of filesBelow(path, isOpened)) {
    // A Markdown blog often keeps the export that it was once made from.
    if (MARKDOWN_POST.test(file) || basename(dirname(file)) === "_posts") return [];
    if (name.test(file) && (await isExport(join(path, file)))) found.push(join(path, file));
  }
  return found.sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** Says so if the file's encoding had to be guessed. */
export async function openExport(path: string, run: Run): Promise<TextFile> {
  const file = await openText(path, run.options.encoding);
  if (file.guessed) run.noteFor(basename(path))("encoding", guessedAs(file.guessed));
  return file;
}
