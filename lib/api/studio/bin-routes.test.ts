import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";

const DRAFT = { status: "draft" };

test("one bin lists, searches, counts, restores and purges every type, within each type's rights", async () => {
  const site = await createTestSite();
  const [admin, author] = [await site.signIn("admin"), await site.signIn("author")];
  const binned = async (caller, path, data) => {
    const id = await caller.create(path, data, DRAFT);
    await caller.delete(`${path}/${id}`);
    site.passDays(1);
    return id;
  };
  const tag = await binned(admin, "/api/tags", { name: "Weather" });
  const fog = await binned(admin, "/api/articles", { name: "Fog", content: "Grey weather." });
  await binned(author, "/api/articles", { name: "Mine" });
  const member = { username: "reader", email: "reader@example.com", password: "a long password", role: 1 };
  const { body: user } = await site.http.send("POST", "/api/users", { body: member });
  await site.http.delete(`/api/users/${user.id}`);

  const names = async (caller, query = {}) =>
    (await caller.get("/api/_staff/bin", query)).data.map(
      ({ route, entry }) => `${route}: ${entry.name ?? entry.username}`,
    );
  expect(await names(admin)).toEqual(["users: reader", "articles: Mine", "articles: Fog", "tags: Weather"]);
  expect(await names(admin, { pagination: { page: 2, pageSize: 3 } })).toEqual(["tags: Weather"]);
  expect(await names(admin, { _q: "weath" })).toEqual(["articles: Fog", "tags: Weather"]);
  expect(await names(admin, { route: "tags" })).toEqual(["tags: Weather"]);
  expect(await names(author)).toEqual(["articles: Mine"]);
  expect((await author.get("/api/_staff/bin-tally")).data).toEqual({ articles: 1 });
  expect((await site.anonymous.get("/api/_staff/bin")).status).toBe(401);

  const opened = (await admin.get(`/api/_staff/bin/articles/${fog}`)).data;
  expect(opened).toMatchObject({ content: "Grey weather.", tags: [] });
  const until = opened.deleted_at;
  expect((await admin.get("/api/_staff/bin-tally", { until })).data).toEqual({ articles: 1, tags: 1 });
  expect((await author.get(`/api/_staff/bin/articles/${fog}`)).status).toBe(404);
  expect((await author.put(`/api/_staff/bin/articles/${fog}`)).status).toBe(403);
  expect((await author.delete(`/api/_staff/bin/tags/${tag}`)).status).toBe(403);

  expect((await admin.put(`/api/_staff/bin/users/${user.documentId}`)).data.username).toBe("reader");
  expect((await admin.delete(`/api/_staff/bin/tags/${tag}`)).status).toBe(204);
  expect((await admin.delete("/api/_staff/bin/articles", { before: until })).data).toEqual({ count: 1 });
  expect(await names(admin)).toEqual(["articles: Mine"]);
});
