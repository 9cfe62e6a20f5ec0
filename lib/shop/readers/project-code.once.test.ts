import { expect, test } from "vitest";
import { collection, writeProject } from "@/lib/testing";
import { createTestShop, payOnTestPage } from "@/lib/testing/shop";

const PAID = { name: "Harbour tales", content: "The zanzibar secret.", price: 3 };

test("a project's controller, which has every right, does not pass paid text on", async () => {
  const quiz = { answer: { type: "string", gatedBy: "paid" }, paid: { type: "boolean" } };
  const project = await writeProject(collection("riddle", quiz), {
    "src/api/peek/routes/peek.js": `module.exports = { routes: [{ method: "GET", path: "/peek", handler: "peek.find", config: { auth: false } }] };`,
    "src/api/peek/controllers/peek.js": `module.exports = { find: () => strapi.documents("api::article.article").findMany() };`,
  });
  const site = await createTestShop({ project });
  const id = await site.http.create("/api/articles", PAID);
  const buyer = site.browser();
  await payOnTestPage(buyer, await buyer.checkOut({ [id]: 1 }));
  await site.mails();
  expect((await site.anonymous.get("/api/peek")).body).toMatchObject([{ name: PAID.name, content: null }]);
  expect(await buyer.collection("articles").findOne(id)).toMatchObject(PAID);
  expect(site.cms.model.types.get("api::riddle.riddle")?.titleField, "nor is it a title").toBeNull();
});
