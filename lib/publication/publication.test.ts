import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";
import { movedTo } from ".";

const draft = { status: "draft" };

test("a slug is made from the name, is never shared, and stays when the name changes", async () => {
  const { http } = await createTestSite();
  const slugOf = async (name, query?) => (await http.post("/api/articles", { name }, query)).data.slug;

  expect(await slugOf("Crème brûlée, again!", draft)).toBe("creme-brulee-again");
  expect(await slugOf("Creme brulee again")).toBe("creme-brulee-again-2");
  expect(await slugOf("東京")).toMatch(/^article-\w{8}$/);
  const path = `/api/articles/${await http.create("/api/articles", { name: "First" })}`;
  expect((await http.put(path, { name: "Second" })).data.slug).toBe("first");
  expect((await http.put(path, { slug: "" })).data.slug).toBe("second");
  for (const slug of ["..", "a/b", "creme-brulee-again-2"])
    expect((await http.put(path, { slug })).status).toBe(400);
});

test("a name is taken even by a draft, and only one of several at once gets it", async () => {
  const { http } = await createTestSite();
  const answers = await Promise.all(
    ["Café", " Café ", "Cafe\u0301"].map((name) => http.post("/api/articles", { name }, draft)),
  );

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 400, 400]);
  expect(answers.find(({ error }) => error).error.details.errors).toMatchObject([
    { path: ["name"], message: "Another article already has the name “Café”." },
  ]);
});

test("an article is dated at its first publish, and publishing again never re-dates it", async () => {
  const { http, passDays } = await createTestSite();
  const created = (await http.post("/api/articles", { name: "Dated" }, draft)).data;
  const path = `/api/articles/${created.documentId}`;
  const first = (await http.put(`${path}/publish`)).data;
  passDays(3);
  const second = (await http.put(path, { content: "Mended", date: null })).data;

  expect(created.date).toBeNull();
  expect(second.date).toBe(first.date);
  expect(second.publishedAt > first.publishedAt).toBe(true);
  expect((await http.put(path, { date: "2001-02-03T04:05:06+01:00" })).data.date).toBe(
    "2001-02-03T03:05:06.000Z",
  );
});

test("an old address leads straight to the newest, while that is public and nobody has taken the old", async () => {
  const { http, ctx } = await createTestSite();
  const id = await http.create("/api/articles", { name: "One" });
  const path = `/api/articles/${id}`;
  await http.put(path, { slug: "two" }, draft);
  expect(await movedTo(ctx, "/articles/one")).toBeNull();

  await http.put(path, {});
  await http.put(path, { slug: "three" });
  expect([await movedTo(ctx, "/articles/one"), await movedTo(ctx, "/articles/three")]).toEqual([
    "/articles/three",
    null,
  ]);

  await http.create("/api/articles", { name: "Two" });
  expect(await movedTo(ctx, "/articles/two")).toBeNull();
  await http.delete(path);
  expect(await movedTo(ctx, "/articles/one")).toBeNull();
  await http.put(`/api/articles/bin/${id}/recover`);
  expect(await movedTo(ctx, "/articles/one")).toBe("/articles/three");
});

test("the site's time zone must be one", async () => {
  const { http } = await createTestSite();
  const save = (timeZone) => http.put("/api/site-setting", { name: "Tides", timeZone });

  expect((await save("Asia/Tokyo")).data.timeZone).toBe("Asia/Tokyo");
  expect((await save("Tokyo")).error.details.errors).toMatchObject([{ path: ["timeZone"] }]);
  expect((await save(null)).data.timeZone).toBeNull();
});
