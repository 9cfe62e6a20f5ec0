import { isAscii, isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import iconv from "iconv-lite";
import { unicodeEncoding } from "@/lib/cms";
import { firstBytes } from "../bytes";
import { ImportError } from "../import-error";
import { decodeAs, guessEncoding, MIXED } from "./decode-text";

export interface TextFile {
  /** The encoding, if the file does not settle it. The caller must say that it was guessed. */
  guessed?: string;
  /** Reads from the start each time. There is no byte-order mark, and line endings are as saved. */
  chunks(): AsyncGenerator<string>;
}

const SAMPLE_BYTES = 64 * 1024;

/** The file in pieces that never end within a UTF-8 character. */
async function* piecesOf(path: string): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    const bytes = Buffer.concat([held, chunk]);
    const open = /[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(bytes.subarray(-3).toString("latin1"))?.[0].length ?? 0;
    held = bytes.subarray(bytes.length - open);
    yield bytes.subarray(0, bytes.length - open);
  }
  yield held;
}

/** Undefined for a file that is UTF-8 throughout. Otherwise some of its lines, with those that show it is not. */
async function sampleOfLegacyText(path: string): Promise<Buffer | undefined> {
  let sample = "";
  let isLegacy = false;
  for await (const piece of piecesOf(path)) {
    isLegacy ||= !isUtf8(piece);
    if (isAscii(piece) || (!isLegacy && sample.length > SAMPLE_BYTES)) continue;
    const lines = piece.toString("latin1").split("\n");
    sample += lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
    if (isLegacy && sample.length > SAMPLE_BYTES) break;
  }
  return isLegacy ? Buffer.from(sample, "latin1") : undefined;
}

async function* decoded(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = encoding === MIXED ? undefined : iconv.getDecoder(encoding);
  for await (const piece of piecesOf(path)) yield decoder ? decoder.write(piece) : decodeAs(piece, encoding);
  yield decoder?.end() ?? "";
}

async function* chunksOf(path: string, encoding: string): AsyncGenerator<string> {
  let isFirst = true;
  for await (const chunk of decoded(path, encoding)) {
    if (chunk === "") continue;
    if (isFirst && chunk.includes("\0")) throw new ImportError("It holds binary data, not text.");
    yield isFirst ? chunk.replace(/^\uFEFF+/, "") : chunk;
    isFirst = false;
  }
}

/** The start of a file, decoded well enough to tell its format by. It never fails for what the file holds. */
export async function peekText(path: string, length = 4096): Promise<string> {
  const bytes = await firstBytes(path, length);
  return iconv.decode(bytes, unicodeEncoding(bytes) ?? "utf-8").replace(/^\uFEFF+/, "");
}

/** Settles a file's encoding, so that it can be streamed. `legacyEncoding` applies only to one that is not Unicode. */
export async function openText(path: string, legacyEncoding?: string): Promise<TextFile> {
  const marked = unicodeEncoding(await firstBytes(path, 4));
  if (marked && marked !== "utf-8") return { chunks: () => chunksOf(path, marked) };
  const sample = await sampleOfLegacyText(path);
  if (!sample) return { chunks: () => chunksOf(path, "utf-8") };
  if (legacyEncoding) return { chunks: () => chunksOf(path, legacyEncoding) };
  const guessed = guessEncoding(sample);
  return { guessed, chunks: () => chunksOf(path, guessed) };
}

/** Every line, without its ending, whichever that is. */
export async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let [line, returns] = ["", ""];
  for await (const chunk of chunks) {
    // A carriage return at the end of a chunk may be half of a line ending.
    const text = returns + chunk;
    returns = /\r?\r$/.exec(text.slice(-2))?.[0] ?? "";
    const [first = "", ...others] = text.slice(0, text.length - returns.length).split(/\r{0,2}\n|\r/);
    line += first;
    for (const next of others) {
      yield line;
      line = next;
    }
  }
  if (line !== "") yield line;
}
