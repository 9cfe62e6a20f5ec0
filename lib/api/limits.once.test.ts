import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";

const times = <Item>(count: number, item: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => item(index));
const nestedList = (depth: number) => JSON.parse(`${"[".repeat(depth)}${"]".repeat(depth)}`);

test("each limit on a query takes what is just within it, and is named by its refusal", async () => {
  const { anonymous } = await createTestSite();
  const anyOf = (count: number, condition: string) =>
    times(count, (n) => `filters[$or][${n}]${condition}`).join("&");
  const limits: [number, string, (size: number) => string][] = [
    [20, "levels", (depth) => `filters${"[$not]".repeat(depth - 1)}[id]=1`],
    [1000, "items", (count) => "filters[id][$in][]=1&".repeat(count)],
    [1000, "conditions", (count) => `filters[name]=a&${anyOf(count - 1, "[id]=1")}`],
    [
      32,
      "conditions",
      (count) =>
        `populate[tags][filters][articles][content][$containsi]=a&${anyOf(count - 1, "[content][$contains]=a")}`,
    ],
    [20, "fields", (count) => `sort=${times(count, () => "name")}`],
    [64, "words", (count) => `_q=${times(count, (n) => `w${n}`).join("+")}`],
    [10, "levels", (depth) => `populate=${times(depth, (n) => (n % 2 ? "articles" : "tags")).join(".")}`],
  ];
  for (const [limit, unit, query] of limits) {
    expect((await anonymous.get(`/api/articles?${query(limit)}`)).error, `${limit} ${unit}`).toBeUndefined();
    expect((await anonymous.get(`/api/articles?${query(limit + 1)}`)).error).toMatchObject({
      status: 400,
      message: expect.stringContaining(`${limit} ${unit}`),
    });
  }
  const pageOf = async (query: string) =>
    (await anonymous.get(`/api/articles?${query}`)).body.meta.pagination.pageSize;
  expect(await Promise.all(["", "pagination[pageSize]=100", "pagination[pageSize]=101"].map(pageOf))).toEqual(
    [25, 100, 100],
  );
});

test("so does each limit on a write", async () => {
  const { http } = await createTestSite();
  const tag = await http.create("/api/tags", { name: "Tag" });
  const link = (count: number) =>
    http.post("/api/articles", { name: "Linked", tags: times(count, () => tag) });
  expect((await link(10_001)).error.message).toContain("10000 links");
  expect((await link(10_000)).status).toBe(201);

  function upload(count: number, focalPoint = null) {
    const body = new FormData();
    for (let file = 0; file < count; file += 1) body.append("files", new File(["text"], "a.txt"));
    body.set("fileInfo", JSON.stringify({ focalPoint }));
    return http.send("POST", "/api/upload", { body });
  }
  expect((await upload(101)).error).toMatchObject({
    status: 413,
    message: expect.stringContaining("100 files"),
  });
  expect((await upload(100)).body).toHaveLength(100);
  expect((await upload(1, nestedList(100))).error.message).toContain("100 levels");
  expect((await upload(1, nestedList(99))).error?.message ?? "").not.toContain("levels");
});

test.each([
  ["/api/_staff/session", 100, (n: number) => ({ email: `${n}@example.com`, password: "a guess" })],
  ["/api/auth/local", 100, (n: number) => ({ identifier: `reader${n}`, password: "a guess" })],
  [
    "/api/auth/local/register",
    100,
    (n: number) => ({ username: "reader", email: `${n}@example.com`, password: "a long password" }),
  ],
])("%s takes %i requests a minute from one address, and still serves others", async (path, limit, bodyOf) => {
  const { api } = await createTestSite();
  const post = (n: number, address: string) =>
    api.fetch(new Request(`http://127.0.0.1${path}`, { method: "POST", body: JSON.stringify(bodyOf(n)) }), {
      address,
    });
  for (let n = 0; n < limit; n += 1) expect([200, 400]).toContain((await post(n, "192.0.2.1")).status);
  const refused = await post(limit, "192.0.2.1");
  expect([refused.status, refused.headers.has("retry-after")]).toEqual([429, true]);
  expect((await post(limit, "192.0.2.2")).status).toBe(400);
});
