import { expect, test, vi } from "vitest";
import { anonymousActor, openCms, systemActor } from "@/lib/cms";
import { createTestSite, restaurantModel, temporaryFolder } from "@/lib/testing";

test("populate costs the same number of statements whatever the page size", async () => {
  const { http, ctx } = await createTestSite(restaurantModel);
  const city = await http.create("/api/cities", { name: "Lyon" });
  for (let count = 0; count < 12; count += 1) {
    await http.create("/api/restaurants", {
      name: `Number ${count}`,
      city,
      menu: [{ title: "Mains", items: [{ label: "Pie" }] }],
    });
  }
  const statements = vi.spyOn(ctx.db, "all");
  const costOf = async (pageSize) => {
    statements.mockClear();
    await ctx
      .documents("api::restaurant.restaurant")
      .findMany({ populate: ["city.restaurants", "menu.items", "sections"], pagination: { pageSize } });
    return statements.mock.calls.length;
  };

  expect(await costOf(12)).toBe(await costOf(1));
});

test("paging through equal values neither repeats nor skips", async () => {
  const { http } = await createTestSite();
  for (let count = 0; count < 9; count += 1) await http.create("/api/tags", { name: `Tag ${count}` });
  const seen = [];
  for (const page of [1, 2, 3])
    seen.push(
      ...(await http.get("/api/tags", { sort: "sample:desc", pagination: { page, pageSize: 3 } })).data,
    );
  expect(new Set(seen.map(({ name }) => name)).size).toBe(9);
});

test("nothing unknown is ignored", async () => {
  const { http } = await createTestSite();
  const queries = [
    "limit=1",
    "status=all",
    "filters[name][$like]=a",
    "filters[constructor]=1",
    "filters[__proto__][id]=1",
    "pagination[size]=1",
    "sort=name.length",
  ];
  for (const query of queries) expect((await http.get(`/api/articles?${query}`)).status, query).toBe(400);
});

test("a virtual attribute is computed on every read, and cannot be written, filtered or sorted", async () => {
  const uid = "api::person.person";
  const attributes = {
    first: { type: "string" },
    last: { type: "string" },
    full: { type: "virtual" },
    friend: { type: "relation", relation: "oneToOne", target: uid },
  };
  const plugin = {
    name: "people",
    contentTypes: [
      {
        uid,
        origin: "people",
        schema: { info: { singularName: "person", pluralName: "people" }, attributes },
      },
    ],
    virtualAttributes: { [uid]: { full: async ({ first, last }) => `${first} ${last}` } },
  };
  const migration = { mayChange: true, madeWith: "" };
  const cms = await openCms({
    dataDir: await temporaryFolder(),
    locales: ["en"],
    binRetentionDays: 30,
    historyMaxVersions: 100,
    auditRetentionDays: 365,
    sessions: { idleSeconds: 3600, requiresTwoFactor: false },
    migration,
    plugins: [plugin],
  });
  const people = cms.as(systemActor("test")).documents(uid);

  const friend = await people.create({ data: { first: "A", last: "B" } });
  const created = await people.create({
    data: { first: "C", last: "D", friend: friend.documentId },
    fields: ["full"],
    populate: { friend: { fields: ["full"] } },
  });

  expect(created).toEqual({
    id: 2,
    documentId: created.documentId,
    full: "C D",
    friend: { id: 1, documentId: friend.documentId, full: "A B" },
  });
  for (const refused of [
    () => people.create({ data: { full: "X" } }),
    () => people.findMany({ filters: { full: "X" } }),
    () => people.findMany({ sort: "full" }),
  ]) {
    await expect(refused()).rejects.toMatchObject({ details: { key: "full" } });
  }
  await cms.close();
});

test("a query that is known from one caller shows another no more than their own rights do", async () => {
  const { http, ctx } = await createTestSite(restaurantModel);
  await http.create("/api/restaurants", {
    name: "One",
    city: await http.create("/api/cities", { name: "Lyon" }),
  });
  const cityFor = async (...types: string[]) => {
    const actor = anonymousActor("test", new Set(types.map((type) => `api::${type}.${type}.find`)));
    const [first] = await ctx
      .as(actor)
      .documents("api::restaurant.restaurant")
      .findMany({ populate: "city" });
    return first.city?.name;
  };

  expect(await cityFor("restaurant", "city")).toBe("Lyon");
  expect(await cityFor("restaurant")).toBeUndefined();
  expect(await cityFor("restaurant", "city")).toBe("Lyon");
});

test("a search is paged in its order, and tells its total even past the last page", async () => {
  const { http } = await createTestSite();
  const names = [..."ecgadbf"].map((letter) => `Tide ${letter}`);
  for (const name of names) await http.create("/api/tags", { name });
  const pageOf = async (page: number) => {
    const { body } = await http.get("/api/tags", {
      _q: "tide",
      sort: "name",
      pagination: { page, pageSize: 3 },
    });
    expect(body.meta.pagination.total).toBe(7);
    return body.data.map(({ name }) => name.at(-1)).join("");
  };
  expect(await Promise.all([1, 2, 3, 4, 2 ** 40].map(pageOf))).toEqual(["abc", "def", "g", "", ""]);
});
