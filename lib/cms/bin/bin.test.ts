import { describe, expect, test } from "vitest";
import { identifier, sql, startJobs } from "@/lib/cms";
import { createTestSite, restaurantModel } from "@/lib/testing";

const names = (entries) => entries.map(({ name }) => name);
const draft = { status: "draft" };

async function taggedArticle() {
  const site = await createTestSite();
  const tags = {};
  for (const name of ["a", "b", "c", "d"]) tags[name] = await site.http.create("/api/tags", { name });
  const id = await site.http.create("/api/articles", {
    name: "Tides",
    content: "Moon",
    tags: [tags.c, tags.a, tags.b],
  });
  const path = `/api/articles/${id}`;
  const tagsOf = async (query = {}) =>
    names((await site.http.get(path, { ...query, populate: "tags" })).data.tags);
  return { ...site, tags, id, path, tagsOf };
}

describe("binning", () => {
  test("spares a document that the filters match in neither version", async () => {
    const { http, path } = await taggedArticle();
    await http.put(path, { name: "Waves" }, draft);
    const survives = async (filters: object) => {
      await http.send("DELETE", path, { query: { filters } });
      return (await http.put(path.replace(/\w+$/, "bin/$&/recover"))).status === 404;
    };
    expect(await survives({ tags: { name: "d" } })).toBe(true);
    for (const filters of [{ tags: { name: "a" } }, { name: "Tides" }, { name: "Waves" }])
      expect(await survives(filters)).toBe(false);
  });

  test("takes a document out of lists, counts, populate, relation filters and search", async () => {
    const { http, path, tags } = await taggedArticle();
    expect((await http.delete(path)).status).toBe(204);

    for (const status of ["published", "draft"]) {
      expect((await http.get(path, { status })).status).toBe(404);
      expect((await http.get("/api/articles", { status })).body.meta.pagination.total).toBe(0);
      expect((await http.get("/api/articles", { status, _q: "moon" })).data).toEqual([]);
      expect(
        (await http.get("/api/tags", { status, filters: { articles: { name: "Tides" } } })).data,
      ).toEqual([]);
      expect((await http.get(`/api/tags/${tags.a}`, { status, populate: "articles" })).data.articles).toEqual(
        [],
      );
      const counted = await http.get(`/api/tags/${tags.a}`, {
        status,
        populate: { articles: { count: true } },
      });
      expect(counted.data.articles).toEqual({ count: 0 });
    }
    expect((await http.put(path, { name: "Edited" })).status).toBe(404);
  });

  test("says who binned what, and when it will be purged", async () => {
    const { signIn, http, path, id } = await taggedArticle();
    const answer = await (await signIn("editor")).put(`${path}/soft-delete`);

    const [entry] = (await http.get("/api/articles/bin", { _q: "moon", sort: "deleted_at:desc" })).data;
    expect(entry).toEqual(answer.data);
    expect(entry).toMatchObject({
      documentId: id,
      deleted: true,
      deleted_by: { kind: "staff", name: "editor" },
    });
    expect(Date.parse(entry.purge_at) - Date.parse(entry.deleted_at)).toBe(30 * 24 * 60 * 60 * 1000);
    expect((await http.put(`${path}/soft-delete`)).status).toBe(404);
  });

  test("is announced once, and not for a document that is not there", async () => {
    const { http, path, events } = await taggedArticle();
    events.length = 0;
    await http.delete(path);
    await http.delete(path);
    expect(events.map(({ action }) => action)).toEqual(["bin"]);
  });
});

describe("restoring", () => {
  test("brings back the published version, the unpublished draft and their links exactly", async () => {
    const { http, path, id, tags } = await taggedArticle();
    await http.put(path, { content: "Unfinished", tags: [tags.b, tags.d] }, draft);
    const both = async () => [
      (await http.get(path, { populate: "*", withEditorial: true })).data,
      (await http.get(path, { populate: "*", withEditorial: true, ...draft })).data,
    ];
    const before = await both();

    await http.delete(path);
    expect((await http.put(`/api/articles/bin/${id}/recover`)).status).toBe(200);

    expect(await both()).toEqual(before);
    expect((await http.get("/api/articles/bin")).data).toEqual([]);
  });

  test("skips validation, and leaves a draft unpublished", async () => {
    const { http } = await createTestSite();
    const id = await http.create("/api/articles", { content: "No name yet" }, draft);
    await http.delete(`/api/articles/${id}`);

    expect((await http.put(`/api/articles/bin/${id}/recover`)).data).toMatchObject({
      name: null,
      publishedAt: null,
    });
    expect((await http.get(`/api/articles/${id}`)).status).toBe(404);
  });

  test("refuses a clash by naming the other document, and a new name resolves it", async () => {
    const { http, path, id } = await taggedArticle();
    await http.delete(path);
    const rival = await http.create("/api/articles", { name: "Tides" });

    const refused = await http.put(`/api/articles/bin/${id}/recover`);
    expect(refused.status).toBe(409);
    expect(refused.error.message).toContain(rival);
    expect(refused.error.details.clashes.map(({ field }) => field)).toEqual(["name", "slug"]);
    expect((await http.put(`/api/articles/bin/${id}/recover`, { name: "" })).status).toBe(400);
    expect(names((await http.get("/api/articles/bin")).data)).toEqual(["Tides"]);

    await http.put(`/api/articles/bin/${id}/recover`, { name: "Old tides" });
    for (const status of ["published", "draft"]) {
      expect((await http.get(path, { status })).data).toMatchObject({
        name: "Old tides",
        slug: "old-tides",
        content: "Moon",
      });
    }
    expect(names((await http.get("/api/articles", { _q: "old" })).data)).toEqual(["Old tides"]);
  });
});

describe("links to a binned document", () => {
  test.each([
    ["no edit", () => undefined, ["c", "a", "b"]],
    ["the same list", (tags) => [tags.c, tags.b], ["c", "a", "b"]],
    ["a longer list", (tags) => [tags.d, tags.c, tags.b], ["d", "c", "a", "b"]],
    ["a shorter list", (tags) => [tags.b], ["a", "b"]],
    ["an empty list", () => [], ["a"]],
    ["a connect", (tags) => ({ connect: [tags.d] }), ["c", "a", "b", "d"]],
    ["a move", (tags) => ({ connect: [{ documentId: tags.c, position: { end: true } }] }), ["a", "b", "c"]],
    ["a disconnect", (tags) => ({ disconnect: [tags.a, tags.c] }), ["a", "b"]],
  ])("return to their place after %s", async (_edit, change, expected) => {
    const { http, path, tags, tagsOf } = await taggedArticle();
    await http.delete(`/api/tags/${tags.a}`);
    expect(await tagsOf()).toEqual(["c", "b"]);

    expect((await http.put(path, { content: "Edited", tags: change(tags) })).status).toBe(200);
    await http.put(`/api/tags/bin/${tags.a}/recover`);

    expect(await tagsOf()).toEqual(expected);
    expect(await tagsOf(draft)).toEqual(expected);
  });

  test("survive an edit from the other end", async () => {
    const { http, path, id, tags, tagsOf } = await taggedArticle();
    const other = await http.create("/api/articles", { name: "Other" });
    await http.delete(path);
    await http.put(`/api/tags/${tags.a}`, { articles: [other] });
    await http.put(`/api/articles/bin/${id}/recover`);

    expect(await tagsOf()).toEqual(["c", "a", "b"]);
    expect(names((await http.get(`/api/tags/${tags.a}`, { populate: "articles" })).data.articles)).toEqual([
      "Tides",
      "Other",
    ]);
  });

  test("cannot be made", async () => {
    const { http, path, tags } = await taggedArticle();
    await http.delete(`/api/tags/${tags.d}`);
    const { error } = await http.put(path, { tags: { connect: [tags.d] } });
    expect(error).toMatchObject({ status: 400, message: expect.stringContaining("is in the bin") });
  });

  test("in a to-one relation outlive null, but give way to a new target", async () => {
    const { http, path } = await taggedArticle();
    const [old, next] = [
      await http.create("/api/categories", { name: "Old" }),
      await http.create("/api/categories", { name: "Next" }),
    ];
    const categoryAfter = async (category) => {
      await http.delete(`/api/categories/${old}`);
      await http.put(path, { category });
      await http.put(`/api/categories/bin/${old}/recover`);
      return (await http.get(path, { populate: "category" })).data.category.name;
    };
    await http.put(path, { category: old });

    expect(await categoryAfter(null)).toBe("Old");
    expect(await categoryAfter(next)).toBe("Next");
  });
});

describe("purging", () => {
  test("is refused for a document that is not in the bin", async () => {
    const { http, path } = await taggedArticle();
    expect((await http.delete(`${path}/permanent-delete`)).status).toBe(409);
    expect((await http.get(path)).status).toBe(200);
    expect((await http.delete("/api/articles/unknown/permanent-delete")).status).toBe(404);
  });

  test("leaves no row, link, component, index entry or version", async () => {
    const { http, ctx } = await createTestSite(restaurantModel);
    const { types, components, relations } = ctx.model;
    const tables = [...types.values(), ...components.values(), ...relations].map(({ table }) => table);
    const sizes = async () => {
      const all = [...tables, ...[...types.values()].map(({ searchTable }) => searchTable)];
      return Promise.all(
        all.map(async (table) => [
          table,
          await ctx.db.get(sql`select count(*) as n from ${identifier(table)}`),
        ]),
      );
    };
    const chef = await http.create("/api/chefs", { name: "Chef" });
    const review = await http.create("/api/reviews", { title: "Good", stars: 4 });
    const versions = () => ctx.db.all(sql`select type, action from masthead_versions order by id`);
    const [before, versionsBefore] = [await sizes(), await versions()];

    const id = await http.create("/api/restaurants", {
      name: "Gone",
      headChef: chef,
      reviews: [review],
      menu: [{ title: "Mains", items: [{ label: "Pie" }] }],
      sections: [{ __component: "section.quote", chef }],
    });
    await http.delete(`/api/restaurants/${id}`);
    expect((await http.delete(`/api/restaurants/${id}/permanent-delete`)).status).toBe(204);

    expect(await sizes()).toEqual(before);
    // The review stores its link to the restaurant, so being linked is part of its own history.
    expect(await versions()).toEqual([...versionsBefore, { type: "api::review.review", action: "link" }]);
  });

  test("the whole bin spares what was binned after `before`, and whatever is live", async () => {
    const { http, passDays } = await createTestSite();
    const bin = async (name) =>
      (await http.put(`/api/tags/${await http.create("/api/tags", { name })}/soft-delete`)).data;
    let last;
    for (let count = 0; count < 60; count += 1) last = await bin(`early ${count}`);
    passDays(1);
    await bin("late");
    await http.create("/api/tags", { name: "live" });

    expect((await http.delete("/api/tags/bin/empty", { before: "yesterday" })).status).toBe(400);
    expect((await http.delete("/api/tags/bin/empty", { filters: { name: "late" } })).status).toBe(400);
    expect((await http.delete("/api/tags/bin/empty", { before: last.deleted_at })).body).toEqual({
      data: { count: 60 },
    });
    expect(names((await http.get("/api/tags/bin")).data)).toEqual(["late"]);
    expect((await http.delete("/api/tags/bin/empty")).body).toEqual({ data: { count: 1 } });
    expect(names((await http.get("/api/tags")).data)).toEqual(["live"]);
  });

  test("happens at start for what has lain there longer than BIN_RETENTION_DAYS", async () => {
    const { http, ctx, passDays } = await createTestSite({ settings: { BIN_RETENTION_DAYS: "7" } });
    for (const name of ["eight days", "six days"]) {
      await http.delete(`/api/articles/${await http.create("/api/articles", { name })}`);
      passDays(name === "six days" ? 6 : 2);
    }
    const jobs = startJobs(ctx);
    await jobs.caughtUp;
    await jobs.stop();

    expect(names((await http.get("/api/articles/bin")).data)).toEqual(["six days"]);
  });
});

describe("places", () => {
  test("a translation is binned and restored by itself, unless its place was taken", async () => {
    const { http } = await createTestSite(restaurantModel);
    const id = await http.create("/api/dishes", { name: "Soup" });
    const fr = { locale: "fr" };
    const all = { locale: "*", sort: "name" };
    await http.put(`/api/dishes/${id}`, { name: "Soupe" }, fr);
    await http.delete(`/api/dishes/${id}`, fr);
    expect(names((await http.get("/api/dishes", all)).data)).toEqual(["Soup"]);
    expect((await http.get("/api/dishes/bin")).data).toEqual([]);

    await http.put(`/api/dishes/${id}`, { name: "Potage" }, fr);
    expect((await http.put(`/api/dishes/bin/${id}/recover`, undefined, fr)).status).toBe(409);

    await http.delete(`/api/dishes/${id}`, { locale: "*" });
    await http.put(`/api/dishes/bin/${id}/recover`, undefined, { locale: "*" });
    expect(names((await http.get("/api/dishes", all)).data)).toEqual(["Potage", "Soup"]);
    expect(names((await http.get("/api/dishes/bin", all)).data)).toEqual(["Soupe"]);
  });

  test("a binned single type frees its place", async () => {
    const { http } = await createTestSite();
    const first = (await http.put("/api/site-setting", { name: "First" })).data.documentId;
    await http.delete("/api/site-setting");
    await http.put("/api/site-setting", { name: "Second" });
    expect((await http.put(`/api/site-setting/bin/${first}/recover`)).status).toBe(409);

    await http.delete("/api/site-setting");
    await http.put(`/api/site-setting/bin/${first}/recover`);
    expect((await http.get("/api/site-setting")).data.name).toBe("First");
    expect(names((await http.get("/api/site-setting/bin")).data)).toEqual(["Second"]);
  });
});
