import { expect, test, vi } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { strapiOf } from "@/lib/testing/strapi";

const NOTE = "api::note.note";
const LOG = "api::log.log";

const model = {
  ...collection(
    "note",
    {
      title: { type: "string" },
      secret: { type: "string", private: true },
      stamp: { type: "string", writable: false },
      log: { type: "relation", relation: "oneToOne", target: LOG },
    },
    { options: { draftAndPublish: true } },
  ),
  ...collection("log", { text: { type: "string" } }),
  "src/api/home/content-types/home/schema.json": {
    kind: "singleType",
    info: { singularName: "home", pluralName: "homes" },
    attributes: { title: { type: "string" } },
  },
};

async function openNotes(files = {}) {
  const site = await createTestSite({ project: await writeProject(model, files), headless: true });
  const strapi = strapiOf();
  const logs = async () => (await strapi.documents(LOG).findMany({ sort: "text" })).map(({ text }) => text);
  return { ...site, strapi, logs };
}

test("hooks and middleware hear each action once, by every way in", async () => {
  const { strapi, http, ctx, signIn } = await openNotes();
  const heard: string[] = [];
  strapi.db.lifecycles.subscribe(({ action }) => heard.push(action));
  strapi.documents.use(({ action }, next) => (heard.push(action), next()));
  const hear = async (doing: Promise<unknown>) => (await doing, heard.splice(0).join(" "));
  const editor = await signIn("editor");

  const created = "create beforeCreate afterCreate";
  const updated = "beforeUpdate afterUpdate";
  const id = await http.create("/api/notes", { title: "One" });
  expect(await hear(Promise.resolve())).toBe(created);
  expect(await hear(editor.post("/api/notes", {}, { status: "draft" }))).toBe(created);
  expect(await hear(ctx.transaction((tx) => tx.documents(NOTE).create({ data: {} })))).toBe(created);
  expect(await hear(strapi.documents(NOTE).create({ data: {}, status: "published" }))).toBe(created);
  expect(await hear(strapi.entityService.create(NOTE, { data: {} }))).toBe(created);
  expect(await hear(http.put("/api/home", { title: "First" }))).toBe(created);
  expect(await hear(http.put("/api/home", { title: "Second" }))).toBe(`update ${updated}`);
  expect(await hear(strapi.db.query(NOTE).update({ where: { title: "One" }, data: {} }))).toBe(
    `update ${updated}`,
  );
  expect(await hear(editor.put(`/api/notes/${id}/unpublish`))).toBe(`unpublish ${updated}`);
  expect(await hear(editor.put(`/api/notes/${id}/publish`))).toBe(`publish ${updated}`);
  expect(await hear(http.get("/api/notes"))).toBe("findMany beforeFindMany afterFindMany");
  expect(await hear(http.delete(`/api/notes/${id}`))).toBe("delete beforeDelete afterDelete");
  expect(await hear(http.put(`/api/notes/bin/${id}/recover`))).toBe("restore");
  expect(await hear(http.post("/api/notes", { nonesuch: 1 }))).toBe("");
});

test("a hook sees and sets what its caller may not, and the caller still may not", async () => {
  const { strapi, signIn, http } = await openNotes();
  const seen: unknown[] = [];
  strapi.db.lifecycles.subscribe({
    models: [NOTE],
    beforeCreate(event) {
      const { state, request } = strapi.requestContext.get();
      event.params.data.stamp = `${state.auth.strategy.name} ${request.body.data.title}`;
      event.state = "passed on";
    },
    afterCreate: ({ result, state }) => seen.push(result.secret, state),
  });
  strapi.documents.use((context, next) => {
    if (context.action === "findMany") context.params.filters = { secret: "s" };
    return next();
  });

  const note = await http.post("/api/notes", { title: "Mine", secret: "s" });
  expect(note.data).toMatchObject({ stamp: "api-token Mine" });
  expect(note.data).not.toHaveProperty("secret");
  expect(note.headers.get("etag")).toMatch(/^"1-/);
  expect(seen).toEqual(["s", "passed on"]);
  expect((await http.post("/api/notes", { stamp: "forged" })).status).toBe(400);
  expect((await http.get("/api/notes", { filters: { secret: "s" } })).status).toBe(400);

  const author = await signIn("author");
  expect((await author.post("/api/notes", { title: "Live" })).status).toBe(403);
  expect((await author.put(`/api/notes/${note.data.documentId}`, {}, { status: "draft" })).status).toBe(403);
  await http.post("/api/notes", { title: "Filtered out" });
  const { data, meta } = (await http.get("/api/notes")).body;
  expect([data, meta.pagination.total]).toEqual([[note.data], 1]);
});

test("what a hook writes stands or falls with the write, awaited or not", async () => {
  const { http, logs, events } = await openNotes({
    "src/api/note/content-types/note/lifecycles.ts": `
      import { errors } from "@strapi/utils";
      const log = (text: string) => strapi.documents("${LOG}").create({ data: { text } });
      export default {
        async afterCreate({ result: { title, documentId } }) {
          await Promise.all([log(title + " 1"), log(title + " 2")]);
          log(title + " 3");
          if (title === "bad") throw new errors.ValidationError("No.", { why: "bad" });
          setTimeout(() => log(title + " later"));
        },
        afterUpdate: ({ result }) => strapi.documents("${NOTE}").update({ documentId: result.documentId, data: {} }),
      };`,
  });
  const refused = await http.post("/api/notes", { title: "bad" });
  expect(refused.error).toEqual({
    status: 400,
    name: "ValidationError",
    message: "No.",
    details: { why: "bad" },
  });
  expect([await logs(), events, (await http.get("/api/notes")).data]).toEqual([[], [], []]);

  const id = await http.create("/api/notes", { title: "ok" });
  await vi.waitFor(async () => expect(await logs()).toEqual(["ok 1", "ok 2", "ok 3", "ok later"]), 10_000);
  expect(new Set(events.map(({ actor }) => actor.kind))).toEqual(new Set(["token"]));

  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  expect((await http.put(`/api/notes/${id}`, { title: "endless" })).status).toBe(500);
  expect(String(logged.mock.calls[0])).toContain("keeps setting itself off");
  logged.mockRestore();
  expect((await http.get(`/api/notes/${id}`)).data.title).toBe("ok");
});

test("strapi.documents, db.query and entityService keep Strapi's defaults", async () => {
  const { strapi, http, logs } = await openNotes();
  const [notes, query] = [strapi.documents(NOTE), strapi.db.query(NOTE)];
  const live = async () => (await http.get("/api/notes")).data.map(({ title }) => title);

  const draft = await notes.create({ data: { title: "A", secret: "s", id: 9, publishedAt: new Date() } });
  const { documentId, id } = draft;
  expect(draft).toMatchObject({ secret: "s", publishedAt: null });
  expect([await notes.count(), await notes.count({ status: "published" })]).toEqual([1, 0]);
  expect(await notes.publish({ documentId })).toMatchObject({ documentId, entries: [{ title: "A" }] });
  expect(await notes.findOne({ documentId: undefined })).toBeNull();
  expect(await notes.update({ documentId: "nonesuch", data: {} })).toBeNull();
  expect(await notes.delete({})).toMatchObject({ entries: [] });

  await query.update({ where: { id }, data: { title: "B" } });
  expect(await live()).toEqual(["B"]);
  await notes.update({ documentId, data: { title: "Pending" } });
  await strapi.entityService.update(NOTE, id, { data: { secret: "t" } });
  expect(await live()).toEqual(["B"]);
  const published = { where: { publishedAt: { $notNull: true } }, select: ["title"] };
  expect(await query.findMany(published)).toEqual([{ id, documentId, title: "B" }]);
  expect(await strapi.entityService.findOne(NOTE, id)).toMatchObject({ title: "Pending", secret: "t" });
  expect(await strapi.entityService.delete(NOTE, id)).toMatchObject({ documentId });
  expect((await http.get("/api/notes/bin")).data).toHaveLength(1);

  const data = Array.from({ length: 105 }, (_, index) => ({ text: String(index + 100) }));
  expect(await strapi.db.query(LOG).createMany({ data })).toMatchObject({ count: 105 });
  expect(await strapi.documents(LOG).findMany({ start: 2 })).toHaveLength(103);
  expect(
    await strapi.db.query(LOG).findMany({ orderBy: { text: "desc" }, limit: 1, offset: 1 }),
  ).toMatchObject([{ text: "203" }]);
  expect(await strapi.db.query(LOG).deleteMany({ where: { text: { $gt: "100" } } })).toEqual({ count: 104 });
  await strapi.db.transaction(async ({ rollback }) => {
    await strapi.documents(LOG).create({ data: { text: "undone" } });
    await rollback();
  });
  expect(await logs()).toEqual(["100"]);

  expect(() => strapi.eventHub).toThrow(/Use strapi.db.lifecycles.subscribe/);
  expect(() => notes.clone).toThrow(/findOne/);
  await expect(notes.findOne(documentId)).rejects.toThrow(/takes one object/);
});

test("deleting in every locale bins the translations that the filters match, and spares the rest", async () => {
  const pluginOptions = { i18n: { localized: true } };
  const project = await writeProject(
    collection("note", { title: { type: "string", pluginOptions } }, { pluginOptions }),
  );
  await createTestSite({ project, headless: true, settings: { LOCALES: "en,fr" } });
  const notes = strapiOf().documents(NOTE);
  const { documentId } = await notes.create({ data: { title: "Tides" } });
  await notes.update({ documentId, locale: "fr", data: { title: "Marées" } });
  const remove = (title: string) => notes.delete({ documentId, locale: "*", filters: { title } });

  expect(await remove("Waves")).toMatchObject({ entries: [] });
  expect(await remove("Marées")).toMatchObject({ entries: [{ locale: "fr" }] });
  expect(await notes.findMany({ locale: "*" })).toMatchObject([{ title: "Tides" }]);
});
