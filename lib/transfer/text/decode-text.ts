import { analyse } from "chardet";
import iconv from "iconv-lite";
import { unicodeEncoding, withPlainLines } from "@/lib/cms";
import { ImportError } from "../import-error";

interface DecodedText {
  /** With `\n` for every line ending, and no byte-order mark. */
  text: string;
  /** The encoding, if the file does not settle it. The caller must say that it was guessed. */
  guessed?: string;
}

const WESTERN = "windows-1252";
export const MIXED = `UTF-8 mixed with ${WESTERN}`;

/** Files are saved in the Windows code pages, which the detector reports by their ISO relatives. */
const WINDOWS_PAGES: Record<string, string> = {
  "ISO-8859-1": WESTERN,
  "ISO-8859-2": "windows-1250",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-9": "windows-1254",
};

const MULTIBYTE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A few accents tell the detector little, so another page must fit twice as well as the commonest. */
function guessCodePage(bytes: Buffer): string {
  const matches = analyse(bytes)
    .map(({ name, confidence }) => ({ name: WINDOWS_PAGES[name] ?? name, confidence }))
    .filter(({ name }) => iconv.encodingExists(name) && !name.startsWith("UTF"));
  const western = matches.find(({ name }) => name === WESTERN)?.confidence ?? 0;
  const [best] = matches;
  return best && best.confidence > 2 * western ? best.name : WESTERN;
}

export function checkEncoding(encoding: string): void {
  if (iconv.encodingExists(encoding)) return;
  throw new ImportError(`There is no encoding called "${encoding}". Try windows-1252 or shift_jis, say.`);
}

/** UTF-8 with a few bytes pasted in from a Windows file, which must not spoil the rest. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const runs = bytes.toString("latin1").match(MULTIBYTE_OR_STRAY) ?? [];
  const strays = runs.filter((run) => run.length === 1).length;
  return runs.length - strays >= 2 * strays;
}

/** For bytes that are in no form of Unicode. */
export function guessEncoding(bytes: Buffer): string {
  return isMostlyUtf8(bytes) ? MIXED : guessCodePage(bytes);
}

export function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding !== MIXED) return iconv.decode(bytes, encoding);
  return bytes
    .toString("latin1")
    .replace(MULTIBYTE_OR_STRAY, (run) =>
      iconv.decode(Buffer.from(run, "latin1"), run.length > 1 ? "utf-8" : WESTERN),
    );
}

/** Decodes a whole file; `openText` streams one. `legacyEncoding` applies only to a file that is not Unicode. */
export function decodeText(bytes: Buffer, legacyEncoding?: string): DecodedText {
  const known = unicodeEncoding(bytes) ?? legacyEncoding;
  const encoding = known ?? guessEncoding(bytes);
  const text = withPlainLines(decodeAs(bytes, encoding));
  if (text.includes("\0")) throw new ImportError("It holds binary data, not text.");
  return known ? { text } : { text, guessed: encoding };
}
