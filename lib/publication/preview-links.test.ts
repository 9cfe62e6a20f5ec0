import { expect, test } from "vitest";
import { createApiToken, sql } from "@/lib/cms";
import { createTestSite, restaurantModel, type Caller } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";

const DRAFT = { status: "draft" };

function linksOf(documentId: string): string {
  return `/api/_staff/articles/${documentId}/preview-links`;
}

async function share(caller: Caller, documentId: string, body?: object) {
  const { data } = await caller.send("POST", linksOf(documentId), { body });
  const token: string = data.url.split("/").at(-1);
  return { id: data.id as string, token, path: `/api/_preview/${token}` };
}

test("a preview link shows the latest draft until it expires, is revoked, or the article is binned", async () => {
  const { http, anonymous, ctx, passDays } = await createTestSite();
  const category = await http.create("/api/categories", { name: "Weather" });
  const id = await http.create("/api/articles", { name: "Fog", content: "Live", price: 3, category });
  const [short, long, revoked] = [
    await share(http, id, { hours: 24 }),
    await share(http, id),
    await share(http, id),
  ];
  await http.put(`/api/articles/${id}`, { content: "Not yet live" }, DRAFT);

  const opened = await anonymous.get(short.path);
  expect(opened.data.article).toMatchObject({ content: "Not yet live", category: { name: "Weather" } });
  expect(opened.headers.get("cache-control")).toBe("no-store");
  expect(opened.headers.get("x-robots-tag")).toBe("noindex");
  expect(JSON.stringify(await ctx.db.all(sql`select * from masthead_preview_links`))).not.toContain(
    short.token,
  );

  await http.delete(`${linksOf(id)}/${revoked.id}`);
  passDays(2);
  for (const path of [short.path, revoked.path, `/api/_preview/${long.id}`]) {
    expect((await anonymous.get(path)).status).toBe(404);
  }
  expect((await anonymous.get(long.path)).status).toBe(200);
  expect((await http.get(linksOf(id))).data).toEqual([
    { id: long.id, createdAt: expect.any(String), expiresAt: expect.any(String) },
  ]);

  await http.delete(`/api/articles/${id}`);
  expect((await anonymous.get(long.path)).status).toBe(404);
  expect((await http.send("POST", linksOf(id))).status).toBe(404);
  expect((await http.put(`/api/articles/bin/${id}/recover`)).status).toBe(200);
  expect((await anonymous.get(long.path)).status).toBe(404);
});

test("only staff who may read a draft manage its links, and for 30 days at most", async () => {
  const { http, anonymous, api, ctx, signIn } = await createTestSite({ project: restaurantModel.project });
  const author = await signIn("author");
  const token = await createApiToken(ctx, { name: "Reader", type: "read-only" });
  const reader = callerWith(api, { Authorization: `Bearer ${token}` });
  const own = await author.create("/api/articles", { name: "Mine" }, DRAFT);
  const others = await http.create("/api/articles", { name: "Theirs" }, DRAFT);
  const link = await share(http, others);

  expect((await author.send("POST", linksOf(own))).status).toBe(201);
  for (const [caller, status] of [
    [author, 404],
    [reader, 403],
    [anonymous, 403],
  ] as const) {
    expect((await caller.send("POST", linksOf(others))).status).toBe(status);
    expect((await caller.get(linksOf(others))).status).toBe(status);
    expect((await caller.delete(`${linksOf(others)}/${link.id}`)).status).toBe(status);
  }
  await author.delete(`${linksOf(own)}/${link.id}`);
  expect((await anonymous.get(link.path)).status).toBe(200);

  for (const hours of [0, 721, 1.5, "24"]) {
    expect((await author.send("POST", linksOf(own), { body: { hours } })).status).toBe(400);
  }
});
