import { basename } from "node:path";
import { BSONError, BSONValue, EJSON } from "bson";
import _ from "lodash";
import { isDictionary, isNestedDeeperThan } from "@/lib/cms";
import { ImportError } from "../../../import-error";
import type { Note } from "../../../source";
import { openText, peekText } from "../../../text/open-text";
import { parseJson, streamJson } from "../../../text/stream-json";
import { guessedAs } from "../../../wording";
import { readJsonLines, type Placed } from "../../json-lines";
import { readBson } from "./bson-file";

export const BSON_FILE = /\.bson(\.gz)?$/i;
/** MongoDB stores nothing deeper. */
const DEEPEST = 200;

/** As JSON would hold it. A number stays text where a double would round it. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Date) return value.toJSON();
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (!(value instanceof BSONValue))
    return _.isPlainObject(value) ? _.mapValues(value as object, plain) : value;
  if (value._bsontype === "Decimal128") return parseJson(String(value)) ?? Number(String(value));
  return JSON.parse(JSON.stringify(value));
}

async function* numbered(name: string, values: AsyncIterable<unknown>): AsyncGenerator<Placed> {
  let number = 0;
  for await (const value of values) {
    const origin = `${name}, document ${++number}`;
    if (!isDictionary(value)) throw new ImportError(`${origin} is no MongoDB document.`);
    yield { origin, value };
  }
}

async function* valuesInList(name: string, chunks: AsyncIterable<string>): AsyncGenerator<unknown> {
  try {
    for await (const { value } of streamJson(chunks, ["$.*"])) yield value;
  } catch (error) {
    throw error instanceof ImportError
      ? new ImportError(`${name}: ${error.message}`, { cause: error })
      : error;
  }
}

async function* readJson(path: string, encoding: string | undefined, note: Note): AsyncGenerator<Placed> {
  const name = basename(path);
  const text = await openText(path, encoding);
  if (text.guessed) note("encoding", guessedAs(text.guessed));
  const isList = /^\s*\[/.test(await peekText(path));
  yield* isList ? numbered(name, valuesInList(name, text.chunks())) : readJsonLines(name, text.chunks());
}

/** The documents in a file of `mongodump` or `mongoexport`. Ids and dates become text. */
export async function* readCollection(
  path: string,
  encoding: string | undefined,
  note: Note,
): AsyncGenerator<Placed> {
  const isBson = BSON_FILE.test(path);
  for await (const { origin, value } of isBson
    ? numbered(basename(path), readBson(path))
    : readJson(path, encoding, note)) {
    if (isNestedDeeperThan(value, DEEPEST))
      throw new ImportError(`${origin} is nested more than ${DEEPEST} levels deep.`);
    const typed = isBson ? value : _.attempt(() => EJSON.deserialize(value, { useBigInt64: true }));
    if (_.isError(typed))
      throw new ImportError(
        `${origin} is not as mongoexport writes it.${BSONError.isBSONError(typed) ? ` ${typed.message}` : ""}`,
      );
    yield { origin, value: Object(plain(typed)) };
  }
}
