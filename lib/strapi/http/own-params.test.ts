import { expect, test } from "vitest";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { strapiOf } from "@/lib/testing/strapi";

async function notesWith(files: Record<string, string | object>) {
  const project = await writeProject(collection("note", { title: { type: "string" } }), files);
  return (await createTestSite({ project, headless: true })).http;
}

test("a project without strictParams shows unknown parameters to its middleware, and to nothing else", async () => {
  const http = await notesWith({
    "config/api.json": { rest: { defaultLimit: 25 } },
    "src/index.js": `exports.register = ({ strapi }) =>
      strapi.documents.use(({ params }, next) => ((strapi.seen = { ...params }), next()));`,
  });
  const sneaked = { preset: "deep", documentId: "other", timestamps: { createdAt: "2001-01-01T00:00:00Z" } };

  const { data } = await http.post("/api/notes", { title: "One" }, sneaked);
  expect(strapiOf().seen).toMatchObject({ preset: "deep" });
  expect(strapiOf().seen).not.toHaveProperty("documentId");
  expect(data.createdAt).not.toMatch(/^2001/);

  const { body } = await http.get("/api/notes", { _: 123, limit: 99, pagination: { page: 3, pageSize: 2 } });
  expect(strapiOf().seen).toMatchObject({ _: "123", start: 4, limit: 2 });
  expect(body.meta.pagination).toEqual({ page: 3, pageSize: 2, pageCount: 1, total: 1 });
});

test.each([[{}], [{ "config/api.json": { rest: { strictParams: true } } }]])(
  "with %j, an unknown parameter is refused",
  async (files) => {
    expect((await (await notesWith(files)).get("/api/notes", { _: 123 })).error.details.key).toBe("_");
  },
);
