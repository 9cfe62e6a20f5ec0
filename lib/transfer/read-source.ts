import { existsSync } from "node:fs";
import { ImportError } from "./import-error";
import { markdownReader } from "./markdown/markdown-reader";
import type { Reader, ReadOptions, Source } from "./source";
import { checkEncoding } from "./text/decode-text";

/** The first that recognises a path reads it. */
const readers: Reader[] = [markdownReader];

async function readerFor(path: string): Promise<Reader> {
  if (!existsSync(path)) throw new ImportError(`There is no file or folder at ${path}.`);
  for (const reader of readers) {
    if (await reader.recognises(path)) return reader;
  }
  const formats = readers.map(({ reads }) => reads).join("; ");
  throw new ImportError(`${path} is in a format that Masthead does not read. It imports ${formats}.`);
}

function nothingToImport({ location, skipped }: Source, reader: Reader): ImportError {
  const found = skipped.slice(0, 10).map(({ origin, reason }) => `  ${origin}: ${reason}`);
  const rest = skipped.length > found.length ? [`  and ${skipped.length - found.length} more`] : [];
  const problem = found.length > 0 ? "holds no posts" : "is empty";
  return new ImportError(
    [`${location} ${problem}. Masthead imports ${reader.reads}.`, ...found, ...rest].join("\n"),
  );
}

/**
 * Detects the format of a file or folder, and reads it. `type` is the collection that the caller means it for.
 * Throws an `ImportError` if nothing in it could be imported.
 */
export async function readSource(
  path: string,
  options: ReadOptions & { type?: string } = {},
): Promise<Source> {
  if (options.encoding) checkEncoding(options.encoding);
  const reader = await readerFor(path);
  if (options.type !== undefined && !reader.types.includes(options.type)) {
    throw new ImportError(
      `${path} can be imported as ${reader.types.join(" or ")}, but not as "${options.type}".`,
    );
  }
  const source = await reader.read(path, options);
  if (source.articles.length + source.refused.length === 0) throw nothingToImport(source, reader);
  return source;
}
