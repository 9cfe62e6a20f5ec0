import { isDictionary, type Dictionary } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { linesOf, openText, type TextFile } from "../../text/open-text";
import { parseJson, streamJson } from "../../text/stream-json";
import { keyOf, quoted, type Expectation, type Row, type Table } from "./table";

/** Strapi 4 keeps an entry's fields under `attributes`. */
export function withoutEnvelope(entry: Dictionary): Dictionary {
  const { attributes, ...rest } = entry;
  const isEnvelope = Object.keys(rest).every((key) => ["id", "documentId", "meta"].includes(key));
  return isDictionary(attributes) && isEnvelope && "id" in rest ? { ...rest, ...attributes } : entry;
}

function rowOf(origin: string, value: unknown): Row {
  if (isDictionary(value)) return { origin, cells: new Map(Object.entries(withoutEnvelope(value))) };
  const fault =
    value === undefined ? "It is not valid JSON, or is cut off." : `${quoted(value)} is not an object.`;
  return { origin, cells: new Map(), fault };
}

async function* rowsOnLines(file: TextFile): AsyncGenerator<Row> {
  let number = 0;
  for await (const line of linesOf(file.chunks())) {
    number++;
    if (line.trim() !== "") yield rowOf(`line ${number}`, parseJson(line));
  }
}

/** The items of the list under `key`, or of the list that the whole file is. */
async function* rowsInList(file: TextFile, key?: string): AsyncGenerator<Row> {
  for await (const { path, value } of streamJson(file.chunks(), [key === undefined ? "$.*" : "$.*.*"])) {
    if (key === undefined || path[0] === key) yield rowOf(`entry ${Number(path.at(-1)) + 1}`, value);
  }
}

async function* soleRow(file: TextFile, selector: string): AsyncGenerator<Row> {
  for await (const { value } of streamJson(file.chunks(), [selector])) yield rowOf("entry 1", value);
}

/** Whether it has several lines that each begin an object, and one of the first two is whole. */
async function isJsonLines(file: TextFile): Promise<boolean> {
  // A file of one endless line must not be held in memory to learn that it is one.
  async function* start(): AsyncGenerator<string> {
    let length = 0;
    for await (const chunk of file.chunks()) {
      yield chunk;
      if ((length += chunk.length) > 2 ** 23) return;
    }
  }
  const lines: string[] = [];
  for await (const line of linesOf(start())) if (line.trim() !== "" && lines.push(line.trim()) === 2) break;
  return lines.length === 2 && lines.every((line) => line[0] === "{") && lines.some(parseJson);
}

/** An object wraps a list of entries or, as Strapi's answer does, one entry. Otherwise it is an entry itself. */
async function unwrap(
  file: TextFile,
  { name, knows }: Expectation,
): Promise<Pick<Table, "rows" | "skipped">> {
  const lists = new Map<string, number>();
  let holdsOne = false;
  for await (const { path, value } of streamJson(file.chunks(), ["$.*.*"])) {
    const [key, index] = [String(path[0]), path[1]];
    holdsOne ||= key === "data" && typeof index === "string";
    if (typeof index === "number" && isDictionary(value) && !lists.has(key))
      lists.set(key, Object.keys(withoutEnvelope(value)).filter(knows).length);
  }
  const named = [...lists.keys()].find((key) => [keyOf(name), "data"].includes(keyOf(key)));
  const [likeliest] = [...lists].filter(([key]) => !knows(key)).sort(([, a], [, b]) => b - a);
  const chosen = named ?? (likeliest?.[1] ? likeliest[0] : undefined);
  if (chosen === undefined) return { skipped: [], rows: () => soleRow(file, holdsOne ? "$.data" : "$") };
  const skipped = [...lists.keys()]
    .filter((key) => key !== chosen)
    .map((key) => ({ origin: `list "${key}"`, reason: `Only the list "${chosen}" is read.` }));
  return { skipped, rows: () => rowsInList(file, chosen) };
}

/** `opener` is the file's first character that is not white space. */
export async function openJson(
  path: string,
  opener: string,
  expected: Expectation,
  encoding?: string,
): Promise<Table> {
  const file = await openText(path, encoding);
  const table = { format: "JSON", guessed: file.guessed, skipped: [], favoursPoint: true };
  if (opener === "[") return { ...table, rows: () => rowsInList(file) };
  if (/\.(jsonl|ndjson)$/i.test(path) || (await isJsonLines(file)))
    return { ...table, format: "JSON Lines", rows: () => rowsOnLines(file) };
  if (opener !== "{") throw new ImportError("It is not JSON: it begins with neither [ nor {.");
  return { ...table, ...(await unwrap(file, expected)) };
}
