import { expect, test } from "vitest";
import type { ScalarType } from "../../schema/definition";
import { convertValue } from "./convert-value";

const paragraph = (text: string, marks = {}): object => ({
  type: "paragraph",
  children: [{ type: "text", text, ...marks }],
});
const REFUSED = undefined;

test.for<[ScalarType, unknown, ScalarType, unknown]>([
  ["string", "42", "integer", 42],
  ["string", "", "integer", null],
  ["string", "007", "integer", REFUSED],
  ["string", "4.5", "integer", REFUSED],
  ["string", "19.90", "decimal", 19.9],
  ["string", "0.12345678901234567891", "decimal", REFUSED],
  ["string", "9007199254740993", "biginteger", "9007199254740993"],
  ["biginteger", "9007199254740993", "float", REFUSED],
  ["biginteger", "9007199254740993", "json", "9007199254740993"],
  ["biginteger", "100", "integer", 100],
  ["float", 2, "integer", 2],
  ["float", 2.5, "integer", REFUSED],
  ["integer", 1, "boolean", true],
  ["integer", 2, "boolean", REFUSED],
  ["integer", 1700000000000, "datetime", REFUSED],
  ["boolean", false, "integer", 0],
  ["boolean", false, "string", "false"],
  ["date", "2026-03-14", "datetime", "2026-03-14T00:00:00.000Z"],
  ["datetime", "2026-03-14T00:00:00.000Z", "date", "2026-03-14"],
  ["datetime", "2026-03-14T09:30:00.000Z", "date", REFUSED],
  ["string", "09:30", "time", "09:30:00.000"],
  ["string", "09:30:00.1234", "time", REFUSED],
  ["string", "red", "enumeration", "red"],
  ["string", "blue", "enumeration", REFUSED],
  ["string", "nobody", "email", REFUSED],
  ["string", "two words", "uid", REFUSED],
  ["text", '{ "a": [1] }', "json", { a: [1] }],
  ["text", "[9007199254740993]", "json", "[9007199254740993]"],
  ["text", "plain", "json", "plain"],
  ["json", { a: 1 }, "text", '{"a":1}'],
  ["json", [1], "blocks", REFUSED],
  ["text", "a\nb", "blocks", [paragraph("a"), paragraph("b")]],
  ["blocks", [paragraph("a"), paragraph("b")], "text", "a\nb"],
  ["blocks", [paragraph("a", { bold: true })], "text", REFUSED],
  ["password", "scrypt$hash", "string", REFUSED],
  ["string", "secret", "password", REFUSED],
])("the %s %j as a %s is %j", ([from, value, type, expected]) => {
  expect(convertValue(value, from, { type, enum: ["red"] })).toEqual(expected);
});
