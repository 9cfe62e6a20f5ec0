import { strapi } from "@strapi/client";
import { expect, onTestFinished, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { createDispatcher } from "@/lib/server/http/dispatch";
import { drain, listen } from "@/lib/server/http/listen";
import { parseSettings } from "@/lib/server/settings";
import { createTestSite } from "@/lib/testing";

/** Strapi's own client, and the server that it talks to over loopback. */
async function connect() {
  const { api, ctx } = await createTestSite();
  const { server, port } = await listen(parseSettings({ PORT: "0" }));
  onTestFinished(() => drain(server));
  server.on(
    "request",
    createDispatcher(() => ({ api }), parseSettings({})),
  );
  const origin = `http://127.0.0.1:${port}`;
  const auth = await createApiToken(ctx, { name: "Front end", type: "full-access" });
  return { origin, client: strapi({ baseURL: `${origin}/api`, auth }) };
}

test("@strapi/client creates, reads, updates and deletes documents", async () => {
  const { client } = await connect();
  const articles = client.collection("articles");
  const tag = (await client.collection("tags").create({ name: "Sea" })).data;
  const { documentId } = (await articles.create({ name: "Tides", tags: [tag.documentId] })).data;
  await articles.create({ name: "Dunes" }, { status: "draft" });

  expect(
    await articles.find({
      filters: { tags: { name: { $eqi: "sea" } } },
      fields: ["name"],
      populate: { tags: { fields: ["slug"] } },
      sort: ["name:desc"],
      pagination: { page: 1, pageSize: 5 },
    }),
  ).toEqual({
    data: [
      { id: 1, documentId, name: "Tides", tags: [{ id: tag.id, documentId: tag.documentId, slug: "sea" }] },
    ],
    meta: { pagination: { page: 1, pageSize: 5, pageCount: 1, total: 1 } },
  });

  await articles.update(documentId, { excerpt: "Ebb and flow" });
  expect((await articles.findOne(documentId)).data).toMatchObject({ name: "Tides", excerpt: "Ebb and flow" });

  await articles.delete(documentId);
  await expect(articles.findOne(documentId)).rejects.toMatchObject({ name: "HTTPNotFoundError" });
  expect((await articles.find({ status: "draft" })).data).toMatchObject([{ name: "Dunes" }]);
});

test("@strapi/client writes, reads and deletes a single type", async () => {
  const settings = (await connect()).client.single("site-setting");
  await settings.update({ name: "The Estuary" });
  expect((await settings.find()).data).toMatchObject({ name: "The Estuary" });
  await settings.delete();
  await expect(settings.find()).rejects.toMatchObject({ name: "HTTPNotFoundError" });
});

test("@strapi/client uploads, lists, describes and deletes files", async () => {
  const { client, origin } = await connect();
  const [blob] = await client.files.upload(new Blob(["High"], { type: "text/plain" }), {
    fileInfo: { caption: "Noon" },
  });
  const [buffer] = await client.files.upload(Buffer.from("Low"), {
    filename: "low.txt",
    mimetype: "text/plain",
  });
  expect(await (await fetch(origin + blob.url)).text()).toBe("High");
  expect(await client.files.find({ filters: { caption: "Noon" } })).toMatchObject([{ id: blob.id }]);

  await client.files.update(buffer.id, { alternativeText: "Sand" });
  expect(await client.files.findOne(buffer.id)).toMatchObject({ name: "low.txt", alternativeText: "Sand" });

  await client.files.delete(blob.id);
  expect(await client.files.find()).toMatchObject([{ id: buffer.id }]);
});
