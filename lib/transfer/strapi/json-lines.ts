import { isDictionary, type Dictionary } from "@/lib/cms";
import { ImportError } from "../import-error";
import { linesOf } from "../text/open-text";
import { parseJson } from "../text/stream-json";

export interface Placed {
  /** Such as "articles.json, line 12". */
  origin: string;
  value: Dictionary;
}

function parse(text: string): unknown {
  try {
    // The exact parser is slower, and only a number this long needs it.
    return /[:,[]\s*-?\d{16}/.test(text) ? parseJson(text) : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Objects that follow each other: one to a line, or indented from a line with `{` alone to one with `}`. */
export async function* readJsonLines(name: string, chunks: AsyncIterable<string>): AsyncGenerator<Placed> {
  let [number, origin, text] = [0, name, ""];
  const unreadable = (): ImportError =>
    new ImportError(`${origin} is cut off, or is no JSON object. Export it again.`);
  for await (const padded of linesOf(chunks)) {
    const line = padded.trimEnd();
    number++;
    if (text === "") origin = `${name}, line ${number}`;
    const isOpen = text === "" ? line === "{" : line !== "}";
    text += line;
    if (isOpen || text === "") continue;
    const value = parse(text);
    if (!isDictionary(value)) throw unreadable();
    text = "";
    yield { origin, value };
  }
  if (text !== "") throw unreadable();
}
