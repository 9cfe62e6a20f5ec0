import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { SetupError } from "./errors";

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS = {
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};

/** Undefined for bytes that are in no form of Unicode. */
export function unicodeEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];
  // Unmarked UTF-16 shows as a zero beside each ASCII character.
  if (/^((?!00)..00){2}/.test(start)) return "utf-16le";
  if (/^(00(?!00)..){2}/.test(start)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** With `\n` for every line ending, and no byte-order mark. */
export function withPlainLines(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r*\n|\r/g, "\n");
}

/** Reads settings, a schema or code. A wrong guess at a code page would change a secret or a default, so none is made. */
export function readConfigFile(file: string): string {
  const bytes = readFileSync(file);
  const encoding = unicodeEncoding(bytes);
  if (encoding) return withPlainLines(iconv.decode(bytes, encoding));
  const lines = withPlainLines(bytes.toString("latin1")).split("\n");
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  throw new SetupError(`${file}:${line}: this line is not in UTF-8. Save the file as UTF-8.`);
}
