import { expect, test, vi } from "vitest";
import { createClient, type Client } from "@/lib/client";
import { collection, createTestSite, restaurantModel, writeProject, type Caller } from "@/lib/testing";
import { typeAt } from "../../content/addresses";
import { Backups } from "./backups";
import { Draft } from "./draft";
import { linkTo, newItem } from "./read-values";
import { Saver } from "./saver";
import { itemsIn, linksIn, type Values } from "./values";

const DRAFT = { status: "draft" };

/** Runs after the server has answered a write, and before the editor hears of it. */
type Delay = () => unknown;

/** An editor on a real site, with a record of the writes that it sends. */
async function openEditor(caller: Caller, route: string, documentId: string | null) {
  const network = { writes: [] as unknown[], delays: [] as Delay[] };
  const client: Client = createClient({
    baseUrl: "http://127.0.0.1",
    async fetch(request) {
      const { pathname, search } = new URL(request.url);
      const body = (await request.text()) || undefined;
      const answer = await caller.send(request.method, pathname + search, {
        body,
        headers: Object.fromEntries(request.headers),
      });
      if (body) network.writes.push(JSON.parse(body).data);
      if (body) await network.delays.shift()?.();
      return Response.json(answer.body, { status: answer.status });
    },
  });
  const model = await client.model.describe();
  const type = typeAt(model, route) ?? expect.unreachable();
  const draft = new Draft(model, type, documentId ? await client.content.open({ type, documentId }) : null);
  const saver = new Saver(draft, client, { documentId }, { onNews() {}, onDone() {}, onFailed() {} });
  const editItem = (name: string, index: number, values: Values) =>
    draft.edit({
      [name]: itemsIn(draft.values[name]).map((item, at) =>
        at === index ? { ...item, values: { ...item.values, ...values } } : item,
      ),
    });
  return { ...network, draft, saver, model, editItem, backups: new Backups(draft, 1, () => saver.address) };
}

function cutOff(): never {
  throw new TypeError("The connection was lost.");
}

test("a lone writer loses nothing to slow, lost or refused saves", async () => {
  const site = await createTestSite(restaurantModel);
  const id = await site.http.create("/api/restaurants", { name: "Harbour" }, DRAFT);
  const stored = async () =>
    (await site.http.get(`/api/restaurants/${id}`, { ...DRAFT, populate: "*" })).data;
  const { draft, saver, model, writes, delays, editItem } = await openEditor(
    await site.signIn("editor"),
    "restaurants",
    id,
  );

  // An item is added, and edited again while its save is under way.
  draft.edit({ name: "Harbour", summary: "a", sections: [newItem(model, "section.text")] });
  delays.push(() => (draft.edit({ summary: "" }), editItem("sections", 0, { heading: "Hello" })));
  expect(await Promise.all([saver.run("autosave"), saver.run("autosave")])).toEqual([true, true]);
  const [section] = (await stored()).sections;
  expect(writes).toEqual([
    { summary: "a", sections: [{ __component: "section.text" }] },
    { summary: null, sections: [{ id: section.id, __component: "section.text", heading: "Hello" }] },
  ]);

  draft.edit({ summary: "stored, unanswered" });
  delays.push(cutOff);
  expect(await saver.run("autosave")).toBe(false);
  draft.edit({ summary: "typed on" });
  expect(await saver.run("autosave")).toBe(true);
  expect((await stored()).summary).toBe("typed on");

  const city = await site.http.create("/api/cities", { name: "Gone" });
  await site.http.delete(`/api/cities/${city}`);
  const link = { documentId: city, uid: "api::city.city", title: "Gone" };
  draft.edit({
    seats: "501",
    extras: "{",
    city: [link],
    summary: "kept",
    address: [newItem(model, "place.address")],
  });
  editItem("address", 0, {
    street: "Quay",
    geo: [{ ...newItem(model, "place.geo"), values: { lat: "91", lng: "4" } }],
  });
  expect(await saver.run("autosave")).toBe(false);
  expect(Object.values(draft.getState().refusals).sort()).toEqual([
    expect.stringMatching(/^City cannot link.*in the bin/),
    "Extras is not valid JSON.",
    "Lat must be at most 90.",
    "Seats must be at most 500.",
  ]);
  expect(await stored()).toMatchObject({ summary: "kept", seats: null, address: { street: "Quay" } });
  expect(Object.keys(draft.changes)).toEqual(["seats", "extras", "city", "address"]);
  expect(await saver.run("publish")).toBe(false);
  expect((await site.http.get(`/api/restaurants/${id}`)).status).toBe(404);
});

test("two writers merge down to links and the fields of components, and clash only on the same value", async () => {
  const site = await createTestSite(restaurantModel);
  const editor = await site.signIn("editor");
  const cuisines = [];
  for (const name of ["A", "B", "C"]) cuisines.push((await site.http.post("/api/cuisines", { name })).data);
  const sections = ["One", "Two"].map((heading) => ({ __component: "section.text", heading }));
  const id = await site.http.create("/api/restaurants", {
    name: "Harbour",
    sections,
    cuisines: [cuisines[0].documentId],
  });
  const stored = async () =>
    (await site.http.get(`/api/restaurants/${id}`, { ...DRAFT, populate: "*" })).data;
  const [mine, theirs] = [
    await openEditor(editor, "restaurants", id),
    await openEditor(editor, "restaurants", id),
  ];
  const cuisine = typeAt(mine.model, "cuisines") ?? expect.unreachable();

  theirs.editItem("sections", 0, { heading: "Their one", body: "Their body" });
  theirs.draft.edit({
    seats: "9",
    cuisines: [linkTo(cuisine, cuisines[1])],
    sections: itemsIn(theirs.draft.values.sections).toReversed(),
  });
  await theirs.saver.run("save");
  mine.editItem("sections", 0, { heading: "My one" });
  mine.editItem("sections", 1, { body: "My body" });
  mine.draft.edit({
    summary: "Mine",
    cuisines: [...linksIn(mine.draft.values.cuisines), linkTo(cuisine, cuisines[2])],
  });

  expect(await mine.saver.run("autosave")).toBe(false);
  expect(Object.keys(mine.draft.getState().clashes)).toEqual(["sections"]);
  const merged = await stored();
  expect(merged).toMatchObject({
    summary: "Mine",
    seats: 9,
    sections: [{ body: null }, { heading: "Their one" }],
  });
  expect(merged.cuisines.map(({ name }: { name: string }) => name).sort()).toEqual(["B", "C"]);

  mine.draft.choose("sections", "theirs");
  expect(await mine.saver.run("autosave")).toBe(true);
  expect((await stored()).sections).toMatchObject([
    { heading: "Two", body: "My body" },
    { heading: "Their one", body: "Their body" },
  ]);

  // What a closed tab kept is offered once, holds no password, and meets what was saved since.
  const kept: Record<string, string> = {};
  const storage = {
    getItem: (key: string) => kept[key],
    setItem: (key: string, text: string) => (kept[key] = text),
  };
  vi.stubGlobal("localStorage", Object.setPrototypeOf(kept, storage));
  mine.draft.edit({ summary: "Never sent", rating: "4", doorCode: "open sesame" });
  mine.backups.keep();
  await site.http.put(`/api/restaurants/${id}`, { summary: "Saved since" }, DRAFT);
  const later = await openEditor(editor, "restaurants", id);
  const [backup = expect.unreachable()] = later.backups.find();
  vi.unstubAllGlobals();
  expect(JSON.stringify(kept)).not.toContain("sesame");
  later.draft.recover(backup, backup.keys);
  expect(later.draft.sendable).toEqual({ rating: "4" });
  expect(later.draft.getState().clashes).toMatchObject({ summary: { theirs: "Saved since" } });
});

test("a live type is saved whole or not at all, and a fault that names no field is traced to it", async () => {
  const note = collection("note", {
    title: { type: "string" },
    about: { type: "relation", relation: "morphToMany" },
    stars: { type: "integer" },
  });
  const project = await writeProject({
    ...note,
    "src/api/note/content-types/note/lifecycles.js": `
      const { errors } = require("@strapi/utils");
      module.exports = { beforeUpdate({ params }) { if (params.data.title === "Rude") throw new errors.ApplicationError("Be kind."); } };`,
  });
  const site = await createTestSite({ project });
  const id = await site.http.create("/api/notes", { title: "Note" });
  const tag = await site.http.create("/api/tags", { name: "Sea" });
  const stored = async () => (await site.http.get(`/api/notes/${id}`, { populate: "about" })).data;
  const { draft, saver } = await openEditor(await site.signIn("editor"), "notes", id);
  expect(saver.autosaves).toBe(false);

  draft.edit({ title: "Rude", stars: "3", about: [{ documentId: tag, uid: "api::tag.tag", title: "Sea" }] });
  expect(await saver.run("save")).toBe(false);
  expect(await stored()).toMatchObject({ title: "Note", stars: null, about: [] });
  await saver.run("saveRest");
  expect(draft.getState().refusals).toEqual({ title: "Be kind." });
  expect(await stored()).toMatchObject({ title: "Note", stars: 3, about: [{ name: "Sea" }] });
  expect(draft.values).toMatchObject({ title: "Rude", about: [{ title: "Sea" }] });
});

test("Discard never takes a colleague's unseen edit along", async () => {
  const site = await createTestSite();
  const id = await site.http.create("/api/articles", { name: "Live" });
  const { draft, saver } = await openEditor(await site.signIn("editor"), "articles", id);
  draft.edit({ excerpt: "Mine" });
  await site.http.put(`/api/articles/${id}`, { content: "Theirs" }, DRAFT);

  expect(await saver.run("discard")).toBe(false);
  expect(draft.values).toMatchObject({ excerpt: "Mine", content: "Theirs" });
  expect(await saver.run("discard")).toBe(true);
  expect(draft.values).toMatchObject({ excerpt: "", content: "" });
});
