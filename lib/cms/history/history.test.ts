import { expect, test } from "vitest";
import { sql } from "@/lib/cms";
import { collection, createTestSite, restaurantModel, writeProject, type Caller } from "@/lib/testing";
import { component, DRAFT, evolvingSite, string, withDrafts } from "@/lib/testing/evolving-site";

interface Listed {
  id: number;
  action: string;
  data: Record<string, unknown>;
}

async function versionsOf(caller: Caller, path: string, query = {}): Promise<Listed[]> {
  return (await caller.get(`${path}/versions`, query)).data;
}

async function restoreFirst(caller: Caller, path: string, query = {}) {
  const first = (await versionsOf(caller, path)).at(-1);
  return caller.send("POST", `${path}/versions/${first?.id}/restore`, { query });
}

function autosave(caller: Caller, path: string, data: object) {
  return caller.send("PUT", path, { query: DRAFT, body: { data }, headers: { "Masthead-Autosave": "true" } });
}

test("restoring makes a version the draft, and leaves the live page, an article's date and stock alone", async () => {
  const { http, anonymous, signIn } = await createTestSite();
  const [kept, binned, purged] = [
    await http.create("/api/tags", { name: "Kept" }),
    await http.create("/api/tags", { name: "Binned" }),
    await http.create("/api/tags", { name: "Purged" }),
  ];
  const first = { name: "First", content: "Old words", tags: [binned, kept, purged] };
  const path = `/api/articles/${await http.create("/api/articles", first, DRAFT)}`;
  const live = (await http.put(path, { name: "Second", slug: "second", content: "New words", tags: [] }))
    .data;
  for (const tag of [binned, purged]) await http.delete(`/api/tags/${tag}`);
  await http.delete(`/api/tags/${purged}/permanent-delete`);
  const rival = await http.create("/api/articles", { name: "First", slug: "rival" });

  const { status, data, body } = await restoreFirst(http, path, { populate: "tags" });
  expect(status).toBe(200);
  expect(data).toMatchObject({
    name: "Second",
    content: "Old words",
    date: live.date,
    tags: [{ name: "Kept" }],
  });
  expect(body.meta.leftOut).toEqual([
    { path: [{ field: "tags" }], message: "“Binned” is in the bin." },
    { path: [{ field: "tags" }], message: expect.stringContaining("no longer exists") },
    { path: [{ field: "name" }], message: expect.stringContaining("name") },
  ]);
  expect((await anonymous.get(path)).data).toEqual(live);
  const versions = await versionsOf(http, path);
  expect(versions.map(({ action }) => action)).toEqual(["restore", "update", "create"]);

  const product = `/api/products/${await http.create("/api/products", { name: "Mug", price: 5, inventory: 9 })}`;
  await http.put(product, { price: 6, inventory: 2 });
  expect((await restoreFirst(http, product)).data).toMatchObject({ price: 5, inventory: 2 });

  const restore = `${path}/versions/${versions[1].id}/restore`;
  const refusals = [
    await http.send("POST", restore, { headers: { "If-Match": '"1"' } }),
    await http.send("POST", `/api/articles/${rival}/versions/${versions[1].id}/restore`),
    await http.send("POST", `${path}/versions/nonsense/restore`),
    await anonymous.send("POST", restore),
    await (await signIn("author")).get(`${path}/versions/${versions[1].id}/diff`),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([412, 404, 404, 403, 403]);
});

test("a diff goes down to words, components and links, in either direction, and a restore undoes it", async () => {
  const { http, signIn } = await createTestSite(restaurantModel);
  const [thai, greek] = [
    await http.create("/api/cuisines", { name: "Thai" }),
    await http.create("/api/cuisines", { name: "Greek" }),
  ];
  const text = (heading: string) => ({ __component: "section.text", heading });
  const quote = { __component: "section.quote", words: "Eat well" };
  const menu = (price: number) => [{ title: "Mains", items: [{ label: "Soup" }, { label: "Pie", price }] }];
  const blocks = (bold: boolean) => [{ type: "paragraph", children: [{ type: "text", text: "Hi", bold }] }];
  const first = { summary: "A small room", description: blocks(false), cuisines: [thai], menu: menu(9) };
  const sections = [text("One"), text("Two"), text("Three"), quote];
  const path = `/api/restaurants/${await http.create("/api/restaurants", { name: "Inn", ...first, sections })}`;
  await http.put(path, {
    summary: "A large room",
    description: blocks(true),
    internalNote: "Private",
    cuisines: [greek],
    menu: menu(11),
    sections: [text("Two"), text("Three"), text("One")],
  });

  const [second, original] = await versionsOf(http, path);
  const { changes } = (await http.get(`${path}/versions/${second.id}/diff`)).data;
  const section = (component: string, position: number) => ({ field: "sections", component, position });
  expect(changes).toMatchObject([
    {
      path: [{ field: "summary" }],
      parts: [{ text: "A " }, { text: "small" }, { text: "large" }, { text: " room" }],
    },
    {
      path: [{ field: "description" }],
      parts: [{ text: "**", change: "added" }, { text: "Hi" }, { text: "**" }],
    },
    {
      links: [
        { title: "Thai", change: "removed" },
        { title: "Greek", change: "added" },
      ],
    },
    { path: [{ field: "menu" }, { field: "items", position: 2 }, { field: "price" }], before: 9, after: 11 },
    { path: [section("section.text", 3)], kind: "item", change: "moved" },
    { path: [section("section.quote", 4)], kind: "item", change: "removed" },
    {
      path: [section("section.quote", 4), { field: "words" }],
      parts: [{ text: "Eat well", change: "removed" }],
    },
  ]);
  const backwards = await (
    await signIn("editor")
  ).get(`${path}/versions/${original.id}/diff`, { from: second.id });
  expect(backwards.data.changes).toContainEqual({
    path: [{ field: "internalNote" }],
    kind: "text",
    parts: [{ text: "Private", change: "removed" }],
  });

  expect((await restoreFirst(http, path)).body.meta.leftOut).toEqual([]);
  expect((await versionsOf(http, path))[0].data).toEqual(original.data);
});

test("a link that is changed or taken from elsewhere, or a shared field, is a version of the other document too", async () => {
  const { http } = await createTestSite(restaurantModel);
  const inn = await http.create("/api/restaurants", { name: "Inn" });
  const city = await http.create("/api/cities", { name: "Lyon" });
  const [innPath, cityPath] = [`/api/restaurants/${inn}`, `/api/cities/${city}`];
  await http.put(cityPath, { restaurants: [inn] });
  expect(await versionsOf(http, innPath)).toMatchObject([
    { action: "link", published: true, data: { city } },
    {},
  ]);
  expect(
    (await http.send("PUT", innPath, { body: { data: {} }, headers: { "If-Match": '"1"' } })).status,
  ).toBe(412);

  const [edit] = await versionsOf(http, cityPath);
  expect((await http.get(`${cityPath}/versions/${edit.id}/diff`)).data.changes).toMatchObject([
    { path: [{ field: "restaurants" }], links: [{ title: "Inn", change: "added" }] },
  ]);
  await http.create("/api/restaurants", { name: "Linked from its own end", city });
  const restored = await restoreFirst(http, cityPath, { populate: "restaurants" });
  expect(restored.data.restaurants).toMatchObject([{ name: "Linked from its own end" }]);

  const chef = `/api/chefs/${await http.create("/api/chefs", { name: "Chef", leads: inn }, DRAFT)}`;
  const stateOfInn = async () => (await http.get(innPath, { withEditorial: true })).data.editorial.state;
  expect(await stateOfInn()).toBe("modified");
  await http.put(`${chef}/publish`);
  expect(await stateOfInn()).toBe("published");
  await http.create("/api/restaurants", { name: "Poacher", headChef: chef.split("/").at(-1) }, DRAFT);
  expect(await stateOfInn()).toBe("modified");
  expect((await versionsOf(http, innPath))[0]).toMatchObject({ action: "link", data: { headChef: null } });

  const dish = `/api/dishes/${await http.create("/api/dishes", { name: "Soup", price: 5 })}`;
  await http.put(dish, { name: "Soupe", price: 6 }, { locale: "fr", ...DRAFT });
  expect(await versionsOf(http, dish)).toMatchObject([
    { action: "share", data: { name: "Soup", price: 6 } },
    {},
  ]);
  expect(await versionsOf(http, dish, { locale: "fr" })).toHaveLength(1);

  for (const headline of ["Old", "New"]) await http.put("/api/homepage", { headline });
  expect((await restoreFirst(http, "/api/homepage")).data.headline).toBe("Old");
});

test("a run of one person's autosaves is one version, and the cap spares those that were published", async () => {
  const { http, signIn, passDays } = await createTestSite({ settings: { HISTORY_MAX_VERSIONS: "5" } });
  const editor = await signIn("editor");
  const path = `/api/articles/${await http.create("/api/articles", { name: "Run", content: "live" })}`;
  const texts = async () => (await versionsOf(http, path)).map(({ data }) => data.content);

  for (const content of ["a", "ab", "abc"]) await autosave(editor, path, { content });
  await autosave(http, path, { content: "another's" });
  await autosave(editor, path, { content: "back" });
  passDays(1);
  await autosave(editor, path, { content: "next day" });
  expect(await texts()).toEqual(["next day", "back", "another's", "abc", "live"]);

  await editor.put(`${path}/publish`);
  await autosave(editor, path, { content: "after" });
  for (const content of ["1", "2", "3"]) await editor.put(path, { content }, DRAFT);
  expect(await texts()).toEqual(["3", "2", "1", "after", "next day", "next day", "live"]);

  const essay = "word ".repeat(200);
  for (const content of ["word", essay, "", "oops"]) await autosave(editor, path, { content });
  expect((await texts()).slice(0, 3)).toEqual(["oops", essay, "3"]);
});

test("a restore never guesses which of several items a password belongs to", async () => {
  const doors = { type: "component", component: "home.door", repeatable: true };
  const door = component("home.door", { colour: string, code: { type: "password" } });
  const { http, ctx } = await createTestSite({
    project: await writeProject(collection("shed", { name: string, doors }), door),
  });
  const id = await http.create("/api/sheds", { name: "Old", doors: [{ colour: "red", code: "a code" }] });
  const path = `/api/sheds/${id}`;
  const stored = () => ctx.documents("api::shed.shed").findOne(id, { populate: "doors" });
  const [red] = (await stored()).doors;
  const repainted = { id: red.id, colour: "blue" };

  await http.put(path, { doors: [repainted] });
  await restoreFirst(http, path);
  expect((await stored()).doors).toEqual([red]);

  await http.put(path, { name: "New", doors: [{ colour: "green", code: "another code" }, repainted] });
  const rearranged = (await stored()).doors;
  expect(JSON.stringify(await restoreFirst(http, path))).toContain("both edited and rearranged");
  expect(await stored()).toMatchObject({ name: "Old", doors: rearranged });
});

test("secrets and unversioned figures never enter history, and a restore leaves them as they are", async () => {
  const attributes = {
    name: string,
    pin: { type: "password" },
    apiKey: { type: "string", private: true },
    stock: { type: "integer", versioned: false },
    door: { type: "component", component: "home.door" },
  };
  const door = component("home.door", { colour: string, code: { type: "password" } });
  const { http, ctx } = await createTestSite({
    project: await writeProject(collection("shed", attributes), door),
  });
  const first = {
    name: "Old",
    pin: "a pin",
    apiKey: "a key",
    stock: 7,
    door: { colour: "red", code: "a code" },
  };
  const id = await http.create("/api/sheds", first);
  const sheds = ctx.documents("api::shed.shed");
  const { door: held } = (await sheds.findOne(id, { populate: "door" })) ?? {};
  await http.put(`/api/sheds/${id}`, {
    name: "New",
    apiKey: "rotated",
    stock: 3,
    door: { id: Object(held).id, colour: "blue" },
  });
  const before = await sheds.findOne(id, { populate: "door" });

  await restoreFirst(http, `/api/sheds/${id}`);
  expect(await sheds.findOne(id, { populate: "door" })).toMatchObject({
    name: "Old",
    pin: before?.pin,
    apiKey: "rotated",
    stock: 3,
    door: { colour: "red", code: Object(held).code },
  });
  const stored = await ctx.db.all(sql`select data from masthead_versions where type = 'api::shed.shed'`);
  expect(JSON.stringify(stored)).not.toMatch(/pin|key|stock|code/i);
});

test("restoring across a change of schema restores the rest, and says what it left out", async () => {
  const site = await evolvingSite();
  const parts = [component("part.text", { words: string }), component("part.note", { words: string })];
  const zone = (...components: string[]) => ({ type: "dynamiczone", components });
  const old = { title: string, subtitle: string, mood: string, body: zone("part.text", "part.note") };
  const before = await site.start(collection("post", old, withDrafts), ...parts);
  const body = [
    { __component: "part.note", words: "Aside" },
    { __component: "part.text", words: "Text" },
  ];
  const id = await before.http.create("/api/posts", { title: "Old", subtitle: "Sub", mood: "grim", body });
  await before.http.put(`/api/posts/${id}`, { title: "New", mood: "glad", body: [] });

  const mood = { type: "enumeration", enum: ["glad"] };
  const current = { title: string, mood, added: { type: "integer" }, body: zone("part.text") };
  const { http } = await site.start(collection("post", current, withDrafts), ...parts);
  await http.put(`/api/posts/${id}`, { added: 4 });
  const { data, body: answer } = await restoreFirst(http, `/api/posts/${id}`, { populate: "*" });
  expect(data).toMatchObject({ title: "Old", mood: "glad", added: 4, body: [{ words: "Text" }] });
  expect(answer.meta.leftOut).toMatchObject([
    { path: [{ field: "subtitle" }], message: "The field is no longer there." },
    { path: [{ field: "mood" }], message: "Its value must be one of glad." },
    { path: [{ field: "body", component: "part.note", position: 1 }] },
  ]);
});
