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
