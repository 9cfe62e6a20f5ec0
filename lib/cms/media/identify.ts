import { isUtf8 } from "node:buffer";
import { open } from "node:fs/promises";
import { extname } from "node:path";

const SAMPLE_BYTES = 4096;

/** Text has no signature, so among these harmless kinds its name decides. */
const textTypes = new Map([
  [".csv", "text/csv"],
  [".json", "application/json"],
  [".md", "text/markdown"],
  [".vtt", "text/vtt"],
]);

async function textAtStart(path: string): Promise<string | null> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(SAMPLE_BYTES), 0, SAMPLE_BYTES, 0)
    .finally(() => file.close());
  const sample = buffer.subarray(0, bytesRead);
  // The sample may end in the middle of a character.
  const isText =
    !sample.includes(0) && [0, 1, 2, 3].some((cut) => isUtf8(sample.subarray(0, bytesRead - cut)));
  return isText ? sample.toString() : null;
}

/** Judges a file by its content: what its sender calls it proves nothing. */
export async function identify(path: string, name: string): Promise<{ mime: string; ext: string }> {
  const given = extname(name).toLowerCase();
  const ext = /^\.[a-z0-9]{1,10}$/.test(given) ? given : "";
  const text = await textAtStart(path);
  // `]>` ends the entities that Illustrator declares.
  if (text !== null && /^\s*((<[?!][^>]*|\]\s*)>\s*){0,20}<svg[\s>]/.test(text))
    return { mime: "image/svg+xml", ext: ".svg" };

  const { fileTypeFromFile } = await import("file-type");
  const known = await fileTypeFromFile(path).catch(() => undefined);
  if (known) return { mime: known.mime, ext: known.ext === "jpg" && ext === ".jpeg" ? ext : `.${known.ext}` };
  return { mime: text === null ? "application/octet-stream" : (textTypes.get(ext) ?? "text/plain"), ext };
}
