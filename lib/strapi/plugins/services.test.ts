import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { strapiOf } from "@/lib/testing/strapi";

test("hooks can use the services of Strapi's own plugins, or hear what to use in their place", async () => {
  const attributes = { title: { type: "string" }, slug: { type: "uid", targetField: "title" } };
  const project = await writeProject(collection("note", attributes, { options: { draftAndPublish: true } }), {
    "src/api/note/content-types/note/lifecycles.js": `exports.beforeCreate = async ({ params: { data } }) => {
      const uid = strapi.service("plugin::content-manager.uid");
      data.slug = await uid.generateUIDField({ contentTypeUID: "api::note.note", field: "slug", data });
    };`,
  });
  const { http } = await createTestSite({ project, headless: true });
  const slugOf = async (title?: string) => (await http.post("/api/notes", { title })).data.slug;

  const first = await http.create("/api/notes", { title: "Café" });
  await http.put(`/api/notes/${first}`, { slug: "only-in-the-draft" }, { status: "draft" });
  expect([await slugOf("Café"), await slugOf("Café"), await slugOf()]).toEqual(["cafe-1", "cafe-2", "note"]);

  const members = strapiOf().plugin("users-permissions");
  const jwt = members.service("jwt");
  expect(await jwt.getToken({ get: () => `Bearer ${jwt.issue({ id: 7 })}` })).toMatchObject({ id: 7 });
  expect(await jwt.getToken({ get: () => "" })).toBeNull();
  expect(() => members.service("providers").connect()).toThrow(/providers\. Use .* jwt, user/);
});

test("a condition that code forgot to fill in names no entry, rather than any", async () => {
  const project = await writeProject(collection("note", { title: { type: "string" } }));
  const { http, anonymous } = await createTestSite({ project, headless: true });
  await http.create("/api/notes", { title: "Kept" });
  const body = { username: "reader", email: "reader@example.com", password: "a long password" };
  await anonymous.send("POST", "/api/auth/local/register", { body });

  const notes = strapiOf().db.query("api::note.note");
  for (const method of ["findOne", "findMany", "count", "update", "updateMany", "delete", "deleteMany"])
    for (const where of [{ id: undefined }, { $or: [{ title: { $eq: undefined } }] }])
      await expect(notes[method]({ where, data: { title: "Lost" } }), method).rejects.toThrow("is undefined");
  expect((await http.get("/api/notes")).data).toMatchObject([{ title: "Kept" }]);

  const users = strapiOf().service("plugin::users-permissions.user");
  expect([await users.fetch(), await users.fetchAuthenticatedUser()]).toEqual([null, null]);
  await expect(users.edit(undefined, { blocked: true })).rejects.toThrow("where.id is undefined");
  await expect(users.remove()).rejects.toThrow("Give a where");
  expect(await users.fetchAll()).toMatchObject([{ username: "reader", blocked: false }]);
});
