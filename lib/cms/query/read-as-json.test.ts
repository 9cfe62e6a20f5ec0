import { expect, test, vi } from "vitest";
import { collection, createTestSite, restaurantModel, writeProject, type TestSite } from "@/lib/testing";

const RESTAURANT = "api::restaurant.restaurant";

/** Expects the same bytes either way, and answers whether the database wrote them. */
async function isWrittenByDatabase({ ctx }: TestSite, uid: string, params: object): Promise<boolean> {
  const reads = vi.spyOn(ctx.db, "all");
  const { entries, pagination } = await ctx.documents(uid).findPage({ ...params });
  const usual = reads.mock.calls.length;
  reads.mockClear();
  const page = await ctx.documents(uid).findJsonPage({ ...params });
  const isQuicker = reads.mock.calls.length < usual;
  reads.mockRestore();
  expect(entries.length).toBeGreaterThan(0);
  expect(page).toEqual({ json: JSON.stringify(entries), pagination });
  return isQuicker;
}

test("a page in JSON is the same to the byte, whoever writes it", async () => {
  const site = await createTestSite(restaurantModel);
  const { http, ctx } = site;
  const city = await http.create("/api/cities", { name: '{"looks": ["like JSON"]}' });
  const cuisines = [];
  for (const name of ["Thai", "Basque", "Binned", "Creole"])
    cuisines.unshift(await http.create("/api/cuisines", { name }));
  const headChef = await http.create("/api/chefs", { name: "Live" });
  const unpublished = await http.create("/api/chefs", { name: "Draft" }, { status: "draft" });
  const first = await http.create("/api/restaurants", {
    name: "First",
    summary: 'A "quote", a \\, a\ttab, \u0001\u007f\u2028 and 😀\n',
    description: [{ type: "paragraph", children: [{ type: "text", text: "é" }] }],
    seats: 20,
    guestsServed: "9007199254740993",
    rating: 0.1 + 0.2,
    averageBill: 5,
    takeaway: false,
    opensAt: "09:30:00",
    extras: { 2: 1e21, list: [null, 1.5e-7, "\ud800"] },
    city,
    cuisines,
    headChef,
    address: { street: "Quay", geo: { lat: -1e-7, lng: 100 } },
    menu: [{ title: "Mains", items: [{ label: "Pie", price: 12.5 }, { label: "Stew" }] }, { title: "None" }],
  });
  await http.create("/api/restaurants", {
    name: "Second",
    takeaway: true,
    extras: "text",
    city,
    headChef: unpublished,
  });
  await http.create("/api/reviews", { title: "Fine", stars: 4, restaurant: first });
  await http.delete(`/api/cuisines/${cuisines[1]}`);
  const dish = await http.create("/api/dishes", { name: "Soup" });
  const pairing = await http.create("/api/dishes", { name: "Bread", pairings: [dish] });
  await http.put(`/api/dishes/${dish}`, { name: "Soupe" }, { locale: "fr" });
  await http.put(`/api/dishes/${pairing}`, { name: "Pain", pairings: [dish] }, { locale: "fr" });

  const deep = [
    "city.restaurants.cuisines",
    "headChef.leads",
    "reviews",
    "address.geo",
    "menu.items",
    "cover",
  ];
  const plain = [
    [RESTAURANT, { sort: "name:desc" }],
    [RESTAURANT, { populate: deep }],
    [RESTAURANT, { fields: ["name"], populate: { cuisines: { sort: "name" } } }],
    ["api::dish.dish", { locale: "fr", populate: ["pairings", "localizations.pairings"] }],
  ];
  for (const [uid, params] of plain)
    expect(await isWrittenByDatabase(site, uid, params)).toBe(ctx.db.dialect.name === "sqlite");
  const others = [
    { status: "draft", populate: "headChef" },
    { populate: "sections" },
    { populate: { cuisines: { count: true } } },
    { populate: { cuisines: { filters: { name: "Thai" } } } },
  ];
  for (const params of others) expect(await isWrittenByDatabase(site, RESTAURANT, params)).toBe(false);
});

test("the database gives up on a page of very many entries, or with a long one", async () => {
  const site = await createTestSite(restaurantModel);
  const city = await site.http.create("/api/cities", { name: "Lyon" });
  for (let count = 0; count < 13; count += 1)
    await site.http.create("/api/restaurants", { name: `Number ${count}`, city });
  const populate = "city.restaurants.city.restaurants";
  expect(await isWrittenByDatabase(site, RESTAURANT, { fields: ["name"], populate })).toBe(false);

  await site.http.create("/api/restaurants", { name: "Wordy", story: "word ".repeat(10_000), city });
  expect(await isWrittenByDatabase(site, "api::city.city", { populate: "restaurants" })).toBe(false);
});

test("a wide type can be populated to the full depth, and very many fields are not put into one statement", async () => {
  const NOTE = "api::note.note";
  const texts = Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`text${n}`, { type: "string" }]));
  const next = { type: "relation", relation: "manyToMany", target: NOTE };
  const project = await writeProject(collection("note", { ...texts, next }));
  const site = await createTestSite({ project, headless: true });
  await site.http.create("/api/notes", { text0: "Only" });

  const wideAtDepth = (depth: number): object =>
    depth === 0 ? {} : { fields: ["id"], populate: { next: wideAtDepth(depth - 1) } };
  expect(await isWrittenByDatabase(site, NOTE, wideAtDepth(9))).toBe(site.ctx.db.dialect.name === "sqlite");
  expect(await isWrittenByDatabase(site, NOTE, { populate: "next.next" })).toBe(false);
});

test("a value that is unique only when published may match several drafts, which are sorted", async () => {
  const { http } = await createTestSite(restaurantModel);
  for (const name of ["First", "Second", "Third"])
    await http.create("/api/restaurants", { name, slug: "same" }, { status: "draft" });
  const { data } = await http.get("/api/restaurants", {
    status: "draft",
    filters: { slug: "same" },
    sort: "name:desc",
  });
  expect(data.map(({ name }) => name)).toEqual(["Third", "Second", "First"]);
});
