import fc from "fast-check";
import { afterEach, expect } from "vitest";
import { isDictionary, SetupError } from "@/lib/cms";

// For a longer hunt: FUZZ_SEED=1 FUZZ_TIMES=50 npx vitest run --project sqlite lib/transfer/fuzz
const TIMES = Number(process.env.FUZZ_TIMES ?? 1);

/** A reader that hangs fails by this time limit. */
export const LIMIT = 60_000 * TIMES;

export function runs(count: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.FUZZ_SEED ?? 2026), numRuns: count * TIMES };
}

/** Lets through only the errors that tell a person what is wrong with the file. */
export function explained(error: unknown): void {
  if (!(error instanceof SetupError)) throw error;
}

/** Fails each test of the file after which a built-in prototype has another key. */
export function guardPrototypes(): void {
  const keys = () => [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
  const pristine = keys();
  afterEach(() => expect(keys()).toEqual(pristine));
}

export const SPLINTERS = [
  ..."\"',;\t\n\r\0\uFEFF\\{}[]<>&-%",
  ...["__proto__", "constructor", '"__proto__":{"polluted":1},', "\n__proto__: {polluted: 1}\n", "toString"],
  ...["1e999", "99999999999999999999", "null", "{{", "{%", "]]>", "../", "\\u0000", "\\ud800", "&#0;", "😀"],
];

/** The text with a few stretches cut out, repeated or replaced. */
export function damaged(text: string): fc.Arbitrary<string> {
  const place = fc.noBias(fc.nat(text.length));
  const edit = fc.tuple(place, fc.nat(8), fc.constantFrom(...SPLINTERS), fc.constantFrom(0, 1, 1, 1, 2, 300));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (now, [at, cut, splinter, times]) => now.slice(0, at) + splinter.repeat(times) + now.slice(at + cut),
        text,
      ),
    );
}

/** The bytes cut off, or with a few overwritten. Zeros pad an archive, so those places are passed over. */
export function damagedBytes(bytes: Buffer): fc.Arbitrary<Buffer> {
  const places = [...bytes.keys()].filter((at) => bytes[at] !== 0 || bytes[at - 1] !== 0);
  const place = fc.noBias(fc.nat(places.length - 1)).map((index) => places[index] ?? 0);
  const overwritten = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of edits) copy[at] = byte;
    return copy;
  });
  const cutOff = place.map((at) => bytes.subarray(0, at));
  return fc.oneof({ arbitrary: overwritten, weight: 4 }, cutOff);
}

const ODD_KEYS = ["__proto__", "constructor", "toString", "", "../a", "a.b", "id", "a\0"];
const ODD_VALUES: unknown[] = [
  ...[undefined, null, true, 0, -1, 1.5, 2 ** 31, 1e300, "x".repeat(300), "\ud800", "*", ...ODD_KEYS],
  ...[[], [null], [[]], ["a", 1], [{}], {}, { a: null }, { toString: 1 }, [{ toString: 1 }]],
  JSON.parse('{"__proto__":{"polluted":1}}'),
];

type Path = string[];

function partsOf(value: unknown, path: Path = []): [Path, unknown][] {
  const members = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return members.flatMap(([key, member]) => [[[...path, key], member], ...partsOf(member, [...path, key])]);
}

type Edit = { key: string } | { value: unknown };

function edited(whole: unknown, [first, ...rest]: Path, edit: Edit): unknown {
  if (!Array.isArray(whole) && !isDictionary(whole)) return whole;
  const members = Object.entries(whole).map(([key, value]): [string, unknown] => {
    if (key !== first) return [key, value];
    if (rest.length > 0) return [key, edited(value, rest, edit)];
    return "key" in edit ? [edit.key, value] : [key, edit.value];
  });
  const kept = members.filter(([, value]) => value !== undefined);
  return Array.isArray(whole) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}

/** The JSON with a few parts dropped, renamed, or replaced by an odd value or by another of its own parts. */
export function misshapen<Json>(json: Json): fc.Arbitrary<Json> {
  const parts = partsOf(JSON.parse(JSON.stringify(json)));
  const part = fc.noBias(fc.constantFrom(...parts));
  const edit = fc.oneof(
    { arbitrary: fc.noBias(fc.constantFrom(...ODD_VALUES)).map((value): Edit => ({ value })), weight: 4 },
    part.map(([, value]): Edit => ({ value })),
    fc.constantFrom(...ODD_KEYS).map((key): Edit => ({ key })),
  );
  return fc
    .array(fc.tuple(part, edit), { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((now, [[path], one]) => edited(now, path, one) as Json, json));
}
