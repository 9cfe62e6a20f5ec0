import { expect, test } from "vitest";
import { createTestSite, restaurantModel } from "@/lib/testing";

// One test for each row of "Where Strapi's answer is wrong" in docs/strapi-compatibility.md.

const draft = { status: "draft" };

async function guide(restaurants = []) {
  const { http } = await createTestSite(restaurantModel);
  const ids = [];
  for (const data of restaurants) ids.push(await http.create("/api/restaurants", data));
  const names = async (query, plural = "restaurants") =>
    (await http.get(`/api/${plural}`, query)).data.map(({ name }) => name);
  return { http, ids, names };
}

test("$in applies to more than 100 values", async () => {
  const { names } = await guide([
    { name: "In", seats: 499 },
    { name: "Out", seats: 1 },
  ]);
  expect(
    await names({ filters: { seats: { $in: Array.from({ length: 1000 }, (_, index) => index + 2) } } }),
  ).toEqual(["In"]);
});

test("a filter from a type without drafts follows status", async () => {
  const { http, names } = await guide();
  await http.create(
    "/api/restaurants",
    { name: "Hidden", city: await http.create("/api/cities", { name: "Lyon" }) },
    draft,
  );
  const filters = { restaurants: { name: "Hidden" } };
  expect([await names({ filters }, "cities"), await names({ filters, ...draft }, "cities")]).toEqual([
    [],
    ["Lyon"],
  ]);
});

test("a link in a dynamic zone survives publishing its target again", async () => {
  const { http } = await guide();
  const chef = await http.create("/api/chefs", { name: "Before" });
  const id = await http.create("/api/restaurants", {
    name: "Zone",
    sections: [{ __component: "section.quote", chef }],
  });
  await http.put(`/api/chefs/${chef}/unpublish`);
  await http.put(`/api/chefs/${chef}`, { name: "After" });
  expect(
    (await http.get(`/api/restaurants/${id}`, { populate: "sections.chef" })).data.sections[0].chef.name,
  ).toBe("After");
});

test("publishing a shared field updates the other locales' drafts too, and a draft only those", async () => {
  const { http } = await guide();
  const path = `/api/dishes/${await http.create("/api/dishes", { name: "Egg", price: 1 })}`;
  const prices = async () => [(await http.get(path)).data.price, (await http.get(path, draft)).data.price];
  await http.put(path, { name: "Oeuf", price: 2 }, { locale: "fr" });
  expect(await prices()).toEqual([2, 2]);
  await http.put(path, { price: 3 }, { locale: "fr", ...draft });
  expect(await prices()).toEqual([2, 3]);
});

test("$contains, $startsWith and $endsWith mind case, and their i forms fold Unicode", async () => {
  const { names } = await guide([{ name: "Le café" }, { name: "ΟΔΟΣ" }]);
  const matching = (condition) => names({ filters: { name: condition } });
  for (const condition of [
    { $contains: "CAF" },
    { $startsWith: "le" },
    { $endsWith: "FÉ" },
    { $endsWith: "xLe café" },
  ])
    expect(await matching(condition)).toEqual([]);
  for (const condition of [{ $containsi: "CAFÉ" }, { $startsWithi: "lE" }, { $endsWithi: "FÉ" }])
    expect(await matching(condition)).toEqual(["Le café"]);
  expect(await matching({ $eqi: "οδος" })).toEqual(["ΟΔΟΣ"]);
});

test("nulls sort last both ways, text by code point, and a to-many relation by its first value", async () => {
  const { http, names, ids } = await guide([
    { name: "none" },
    { name: "Wide", seats: 9 },
    { name: "École", seats: 1 },
  ]);
  for (const [restaurant, stars] of [
    [ids[1], 1],
    [ids[1], 5],
    [ids[2], 3],
  ])
    await http.create("/api/reviews", { title: "Review", stars, restaurant });

  expect(await names({ sort: "seats:asc" })).toEqual(["École", "Wide", "none"]);
  expect(await names({ sort: "seats:desc" })).toEqual(["Wide", "École", "none"]);
  expect(await names({ sort: "name" })).toEqual(["Wide", "none", "École"]);
  for (const sort of ["reviews.stars:asc", "reviews.stars:desc"])
    expect(await names({ sort })).toEqual(["Wide", "École", "none"]);
});

test("$not around a to-many relation means that no related row matches", async () => {
  const { http, names, ids } = await guide([{ name: "Mixed" }, { name: "Unreviewed" }]);
  for (const stars of [1, 5])
    await http.create("/api/reviews", { title: "Review", stars, restaurant: ids[0] });
  expect(await names({ filters: { $not: { reviews: { stars: 1 } } } })).toEqual(["Unreviewed"]);
});

test("what makes Strapi answer 500, or misread a boolean, gets an answer or a 400", async () => {
  const { http, names, ids } = await guide([{ name: "Small", seats: 1 }]);
  for (const filters of [{ seats: "many" }, { seats: { $between: [1] } }, { takeaway: "maybe" }]) {
    expect((await http.get("/api/restaurants", { filters })).error.name).toBe("ValidationError");
  }
  expect(await names({ filters: { seats: { $or: [{ $eq: 1 }, { $gt: 9 }] } } })).toEqual(["Small"]);
  expect((await http.delete(`/api/restaurants/${ids[0]}`, draft)).status).toBe(204);
});

test("a limit of -1 gives the largest page", async () => {
  const { http } = await guide([{ name: "One" }, { name: "Two" }]);
  expect((await http.get("/api/restaurants", { pagination: { limit: -1 } })).body).toMatchObject({
    data: [{}, {}],
    meta: { pagination: { limit: 100 } },
  });
});

test("a biginteger above 2^53 is exact", async () => {
  const [low, high] = ["9007199254740992", "9007199254740993"];
  const { http, names, ids } = await guide([
    { name: "High", guestsServed: high },
    { name: "Low", guestsServed: low },
  ]);
  expect((await http.get(`/api/restaurants/${ids[0]}`)).data.guestsServed).toBe(high);
  for (const condition of [{ $gt: low }, { $in: [high] }])
    expect(await names({ filters: { guestsServed: condition } })).toEqual(["High"]);
});

test("text in blocks, a foreign component, an unknown locale and text in an images field are refused", async () => {
  const { http } = await guide();
  const body = new FormData();
  body.set("files", new File(["Only words"], "photo.png", { type: "image/png" }));
  const [file] = (await http.send("POST", "/api/upload", { body })).body;

  for (const data of [
    { description: "text" },
    { sections: [{ __component: "place.geo" }] },
    { cover: file.id },
  ]) {
    expect((await http.post("/api/restaurants", { name: "Refused", ...data })).status).toBe(400);
  }
  expect((await http.post("/api/dishes", { name: "Suppe" }, { locale: "de" })).status).toBe(400);
});

test("a component id read from the published side is accepted", async () => {
  const { http, ids } = await guide([{ name: "Moved", address: { street: "Old", postcode: "12345" } }]);
  const path = `/api/restaurants/${ids[0]}`;
  const { id } = (await http.get(path, { populate: "address" })).data.address;
  expect(
    (await http.put(path, { address: { id, street: "New" } }, { populate: "address" })).data.address,
  ).toEqual({ id, street: "New", postcode: "12345" });
});

test("every invalid field is reported at once", async () => {
  const { http } = await guide();
  const { error } = await http.post("/api/restaurants", { seats: 999, rating: -1 });
  expect(error.details.errors.map(({ path }) => path[0]).sort()).toEqual(["name", "rating", "seats"]);
});

test("malformed JSON is a ValidationError", async () => {
  const { http } = await guide();
  expect((await http.send("POST", "/api/cities", { body: '{"data":' })).error).toMatchObject({
    status: 400,
    name: "ValidationError",
  });
});
