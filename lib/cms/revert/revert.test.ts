import { expect, test } from "vitest";
import { readLayouts, revokeApiToken } from "@/lib/cms";
import { createTestSite, restaurantModel, type TestSite } from "@/lib/testing";
import { connectAssistant } from "@/lib/testing/mcp";

const PATH = "/api/_staff/token-changes";

/** An admin's view of what the token named Assistant does from now on. */
async function watch(site: TestSite) {
  const { call } = await connectAssistant(site, { name: "Assistant", type: "full-access" });
  const admin = await site.signIn("admin");
  const [{ id: tokenId }] = (await admin.get(`${PATH}/tokens`)).data;
  const period = { tokenId, since: site.ctx.now().toISOString() };
  return {
    call,
    admin,
    period,
    changes: async () =>
      Object.fromEntries((await admin.get(PATH, period)).data.map((one) => [one.title ?? one.key, one])),
    revert: async (more = {}) =>
      (await admin.send("POST", `${PATH}/revert`, { body: { ...period, ...more } })).data,
  };
}

test("reverting puts back drafts, live versions, links, the bin and layouts, even after the token is revoked", async () => {
  const site = await createTestSite();
  const { http } = site;
  const tag = await http.create("/api/tags", { name: "Maps" });
  const add = (name, query?) => http.create("/api/articles", { name, content: "Ours", tags: [tag] }, query);
  const [edited, hidden, binned, draft, old] = [
    await add("Edited"),
    await add("Hidden"),
    await add("Binned"),
    await add("Draft", { status: "draft" }),
    await add("Old"),
  ];
  await http.put(`/api/articles/${edited}`, { content: "Our next draft" }, { status: "draft" });
  await http.delete(`/api/articles/${old}`);
  async function state() {
    const query = { fields: ["name", "content"], populate: { tags: { fields: ["name"] } }, sort: "name" };
    const [live, drafts] = [
      await http.get("/api/articles", query),
      await http.get("/api/articles", { ...query, status: "draft" }),
    ];
    return {
      live: live.data,
      drafts: drafts.data,
      layout: (await readLayouts(site.ctx)).get("api::tag.tag"),
    };
  }
  const before = await state();

  const { call, admin, period, changes, revert } = await watch(site);
  const article = (documentId) => ({ uid: "articles", documentId });
  const done = [
    await call("update_entry", {
      ...article(edited),
      data: { content: "Theirs", tags: [] },
      status: "published",
    }),
    await call("unpublish_entry", article(hidden)),
    await call("update_entry", { ...article(binned), data: { content: "Theirs" } }),
    await call("delete_entry", article(binned)),
    await call("create_entry", { uid: "articles", data: { name: "Binned" }, status: "published" }),
    await call("publish_entry", article(draft)),
    await call("restore_entry", article(old)),
    await call("update_entry", {
      uid: "tags",
      documentId: tag,
      data: { name: "Charts", articles: { disconnect: [hidden] } },
    }),
    await call("set_field_metadata", { uid: "tags", field: "name", label: "Word" }),
  ];
  expect(done.filter(({ error }) => error)).toEqual([]);
  await revokeApiToken(site.ctx, "Assistant");

  expect((await admin.get(`${PATH}/tokens`)).data).toContainEqual({
    id: period.tokenId,
    name: "Assistant",
    revoked: true,
  });
  expect((await changes()).Edited).toMatchObject({
    actions: ["content.update", "content.publish"],
    reverted: false,
  });
  for (const other of [http, await site.signIn("editor")]) {
    expect((await other.get(PATH, period)).status).toBe(403);
    expect((await other.send("POST", `${PATH}/revert`, { body: period })).status).toBe(403);
  }
  expect(await revert()).toEqual({ reverted: 8, problems: [] });
  expect(await state()).toEqual(before);
  expect((await http.get("/api/articles/bin", { sort: "name" })).data.map(({ name }) => name)).toEqual([
    "Binned",
    "Old",
  ]);
  expect(Object.values(await changes()).every(({ reverted }) => reverted)).toBe(true);
  expect(await revert()).toEqual({ reverted: 0, problems: [] });
  expect((await http.get(`/api/articles/${edited}/versions`)).data.map(({ data }) => data.content)).toContain(
    "Theirs",
  );
});

test("it keeps to its time, leaves others' later edits for a decision, and says what it cannot undo", async () => {
  const site = await createTestSite(restaurantModel);
  const { http } = site;
  const city = (name) => http.create("/api/cities", { name, population: 1 });
  const [lyon, osaka, porto] = [await city("Lyon"), await city("Osaka"), await city("Porto")];
  const soup = await http.create("/api/dishes", { name: "Soup", price: 4 });
  await http.put(`/api/dishes/${soup}`, { name: "Potage", price: 5 }, { locale: "fr" });
  const { call, admin, period, changes, revert } = await watch(site);
  const grow = (documentId, population) =>
    call("update_entry", { uid: "cities", documentId, data: { population } });
  const populations = async () =>
    (await http.get("/api/cities", { sort: "name" })).data.map(({ population }) => population);

  await grow(lyon, 2);
  site.passDays(1);
  period.since = site.ctx.now().toISOString();
  await grow(lyon, 3);
  await grow(osaka, 3);
  await call("update_entry", {
    uid: "dishes",
    documentId: soup,
    locale: "fr",
    data: { name: "Soupe", price: 6 },
    status: "published",
  });
  await call("delete_entry", { uid: "cities", documentId: porto });
  await call("purge_entry", { uid: "cities", documentId: porto, confirm: true });
  await admin.put(`/api/cities/${osaka}`, { population: 4 });

  const listed = await changes();
  expect(listed).toMatchObject({
    Porto: { obstacle: "purged" },
    Osaka: { laterEditors: ["admin"] },
    Soupe: { locale: "fr" },
  });
  expect((await revert()).problems).toEqual([]);
  expect(await populations()).toEqual([2, 4]);
  expect((await http.get("/api/dishes", { locale: "*" })).data).toMatchObject([
    { name: "Soup", price: 5 },
    { name: "Potage", price: 5 },
  ]);
  expect(await revert({ keys: [listed.Osaka.key, listed.Porto.key] })).toMatchObject({
    reverted: 1,
    problems: [{ title: "Porto" }],
  });
  expect(await populations()).toEqual([2, 1]);
  expect((await admin.get(PATH, { ...period, since: "lately" })).status).toBe(400);
});

test("it does not publish what was taken down long ago, however many drafts have followed", async () => {
  const site = await createTestSite({ settings: { HISTORY_MAX_VERSIONS: "2" } });
  const { http, anonymous } = site;
  const documentId = await http.create("/api/articles", { name: "Retracted" });
  const path = `/api/articles/${documentId}`;
  await http.put(`${path}/unpublish`);
  for (const content of ["1", "2", "3"]) await http.put(path, { content }, { status: "draft" });
  const { call, revert } = await watch(site);
  await call("update_entry", { uid: "articles", documentId, data: { content: "4" }, status: "published" });

  expect(await revert()).toEqual({ reverted: 1, problems: [] });
  expect((await anonymous.get(path)).status).toBe(404);
});
