import qs from "qs";
import { expect, test } from "vitest";
import { parsePlainQuery } from "./plain-query";

const NAMES = [
  "a",
  "b",
  "$in",
  "%24in",
  "length",
  "constructor",
  "toString",
  "0",
  "1",
  "2",
  "01",
  "",
  "a.b",
  "é",
];
const VALUES = ["x", "", "1", "a+b", "%C3%A9", "%E9", "a,b", "a=b", "a]=b", "%5D=", "%2B", "%"];

test("a plain query reads as it does with qs, and any other is left to it", () => {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const some = <Item>(most: number, make: () => Item): Item[] =>
    Array.from({ length: below(most + 1) }, make);
  const name = (): string => NAMES[below(NAMES.length)] ?? "";
  const step = (): string => (below(2) ? `[${name()}]` : `%5B${name()}%5D`);
  const pair = (): string => `${NAMES[below(3)]}${some(3, step).join("")}=${VALUES[below(VALUES.length)]}`;

  const queries = Array.from({ length: 20_000 }, () => [pair(), ...some(3, pair)].join("&"));
  const plain = queries.filter(parsePlainQuery);
  const differs = (query: string): boolean =>
    JSON.stringify(parsePlainQuery(query)) !==
    JSON.stringify(qs.parse(query, { plainObjects: true, depth: 20 }));
  expect(plain.length).toBeGreaterThan(1000);
  expect(plain.filter(differs)).toEqual([]);
  expect(parsePlainQuery("sort[0]=a&sort[1]=b:desc&filters[a][$eq]=c")).toEqual({
    sort: ["a", "b:desc"],
    filters: { a: { $eq: "c" } },
  });
  for (const query of ["a[__proto__][b]=1", "a=1&a=2", "a[1]=x", "a[]=x", "a", "a[0]=x&a[b]=y"])
    expect(parsePlainQuery(query)).toBeNull();
});
