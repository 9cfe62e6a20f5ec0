import type { StorageType } from "../database/database";
import type { ScalarType } from "../schema/definition";
import { toDate, toDateTime, toTime } from "./temporal";

interface Codec {
  storage: StorageType;
  /** Completes "must be …". */
  expected: string;
  /** The value as the API gives it, or undefined if it is not of this type. */
  coerce(value: unknown): unknown;
  encode?(value: unknown): unknown;
  decode?(stored: unknown): unknown;
}

function toText(value: unknown): string | undefined {
  // PostgreSQL cannot store U+0000, and both databases must give the same answers.
  return typeof value === "string" && !value.includes("\0") ? value : undefined;
}

function toNumber(value: unknown): number | undefined {
  const isNumeral = typeof value === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim());
  const number = isNumeral ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

function toInteger(value: unknown): number | undefined {
  const number = toNumber(value);
  return Number.isSafeInteger(number) ? number : undefined;
}

function toBigInteger(value: unknown): string | undefined {
  if (!Number.isSafeInteger(value) && !(typeof value === "string" && /^[+-]?\d{1,19}$/.test(value)))
    return undefined;
  const big = BigInt(value as string | number);
  return BigInt.asIntN(64, big) === big ? String(big) : undefined;
}

export function toBoolean(value: unknown): boolean | undefined {
  const word = typeof value === "object" ? "" : String(value).toLowerCase();
  if (["true", "t", "1"].includes(word)) return true;
  return ["false", "f", "0"].includes(word) ? false : undefined;
}

const text: Codec = { storage: "text", expected: "text", coerce: toText };
const float: Codec = { storage: "float", expected: "a number", coerce: toNumber };
const json: Codec = {
  storage: "text",
  expected: "JSON",
  coerce: (value) => value,
  encode: (value) => JSON.stringify(value),
  decode: (stored) => JSON.parse(stored as string),
};

const codecs: Record<ScalarType, Codec> = {
  string: text,
  text,
  richtext: text,
  email: text,
  password: text,
  uid: text,
  enumeration: text,
  json,
  blocks: {
    ...json,
    expected: "a list of blocks",
    coerce: (value) => (Array.isArray(value) ? value : undefined),
  },
  integer: { storage: "integer", expected: "a whole number", coerce: toInteger },
  biginteger: {
    storage: "biginteger",
    expected: "a whole number of at most 64 bits (as a string above 2^53)",
    coerce: toBigInteger,
    encode: (value) => BigInt(value as string),
  },
  float,
  decimal: float,
  boolean: {
    storage: "boolean",
    expected: "true or false",
    coerce: toBoolean,
    encode: Number,
    decode: Boolean,
  },
  date: { storage: "text", expected: "a date such as 2026-03-14", coerce: toDate },
  time: { storage: "text", expected: "a time such as 09:30:00", coerce: toTime },
  datetime: { storage: "text", expected: "a date and time such as 2026-03-14T09:30:00Z", coerce: toDateTime },
};

export function storageOf(type: ScalarType): StorageType {
  return codecs[type].storage;
}

export function expectedOf(type: ScalarType): string {
  return codecs[type].expected;
}

/** A caller's value in the form that the API gives it back; undefined if it is not of the type. */
export function coerce(type: ScalarType, value: unknown): unknown {
  return value === null ? null : codecs[type].coerce(value);
}

export function encode(type: ScalarType, value: unknown): unknown {
  const { encode } = codecs[type];
  return value === null || value === undefined ? null : encode ? encode(value) : value;
}

export function decode(type: ScalarType, stored: unknown): unknown {
  const { decode } = codecs[type];
  return stored === null || !decode ? stored : decode(stored);
}
