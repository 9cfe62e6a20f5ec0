import { expect, test } from "vitest";
import { systemActor, uploadFile } from "@/lib/cms";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { createTestShop, payOnTestPage } from "@/lib/testing/shop";
import { addWebhook, LOOPBACK, type TestWebhook } from "@/lib/testing/webhooks";
import { releaseHeld } from "./queue";

const DRAFT = { status: "draft" };
const MINUTE = 1 / 24 / 60;

async function summaryOf(webhook: TestWebhook): Promise<string[]> {
  return (await webhook.heard()).map(({ event, entry, media }) =>
    `${event} ${(entry ?? media)?.name ?? ""}`.trim(),
  );
}

test("a document's life is told in Strapi's events, and a public webhook hears only of what is public", async () => {
  const site = await createTestSite({ settings: LOOPBACK });
  const { http, ctx } = site;
  const admin = await site.signIn("admin");
  const [all, open] = [await addWebhook(site, admin), await addWebhook(site, admin, { readsAs: "public" })];
  const path = `/api/articles/${await http.create("/api/articles", { name: "One" }, DRAFT)}`;
  await ctx.outbox.deliverDue();
  expect(all.receiver.requests[0]?.headers).toMatchObject({
    "x-strapi-event": "entry.create",
    "content-type": "application/json",
  });
  expect(await all.heard()).toEqual([
    {
      event: "entry.create",
      createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      model: "article",
      uid: "api::article.article",
      entry: (await http.get(path, { ...DRAFT, populate: "*" })).data,
    },
  ]);

  const steps: [() => Promise<unknown>, string[], string[]][] = [
    [() => http.put(`${path}/publish`), ["entry.publish One"], ["entry.publish One"]],
    [
      () => http.put(path, { name: "Two" }),
      ["entry.update Two", "entry.publish Two"],
      ["entry.update Two", "entry.publish Two"],
    ],
    [() => http.put(path, { name: "Unseen" }, DRAFT), ["entry.update Unseen"], []],
    [() => http.delete(path), ["entry.delete Unseen"], ["entry.delete Two"]],
    [
      () => http.put(`${path.replace("articles", "articles/bin")}/recover`),
      ["entry.restore Unseen"],
      ["entry.restore Two"],
    ],
    [() => http.put(`${path}/discard-draft`), ["entry.draft-discard Two"], []],
    [() => http.put(`${path}/unpublish`), ["entry.unpublish Two"], ["entry.unpublish Two"]],
    [() => http.put(path, { name: null }), [], []],
    [() => http.delete(path), ["entry.delete Two"], []],
    [() => http.delete(`${path}/permanent-delete`), ["entry.purge"], []],
    [() => http.create("/api/tags", { name: "Tides" }), ["entry.create Tides"], ["entry.create Tides"]],
    [() => uploadFile(ctx, { name: "a.txt", content: Buffer.from("a") }), ["media.create a.txt"], []],
    [() => http.delete("/api/upload/files/1"), ["media.delete a.txt"], []],
    [
      () =>
        ctx
          .documents("plugin::users-permissions.user")
          .create({ data: { username: "reader", email: "reader@example.com" } }),
      [],
      [],
    ],
  ];
  for (const [act, toAll, toPublic] of steps) {
    await act();
    expect([await summaryOf(all), await summaryOf(open)], String(act)).toEqual([toAll, toPublic]);
  }
  const log = await admin.get(`${all.path}/deliveries`);
  expect(log.data.map(({ event }: { event: string }) => event)).toEqual([
    "media.delete",
    "media.create",
    "entry.create",
    "entry.purge",
  ]);
});

test("no payload holds a private field, a binned relation or paid text, directly or through a relation", async () => {
  const secret = { type: "string", private: true };
  const project = await writeProject(
    collection("note", {
      secret,
      article: { type: "relation", relation: "oneToOne", target: "api::article.article" },
      parts: { type: "dynamiczone", components: ["note.part"] },
    }),
    {
      "src/components/note/part.json": {
        info: { displayName: "Part" },
        attributes: { secret, tags: { type: "relation", relation: "oneToMany", target: "api::tag.tag" } },
      },
      "config/server.js": `module.exports = { webhooks: { defaultHeaders: { Authorization: "Bearer shared" } } };`,
    },
  );
  const site = await createTestSite({ project, settings: LOOPBACK });
  const { http, ctx } = site;
  const tags = [
    await http.create("/api/tags", { name: "Kept" }),
    await http.create("/api/tags", { name: "HIDDEN tag" }),
  ];
  const parts = [{ __component: "note.part", secret: "HIDDEN", tags }];
  const note = await ctx.documents("api::note.note").create({ data: { secret: "HIDDEN", parts } });
  await http.delete(`/api/tags/${tags[1]}`);

  const admin = await site.signIn("admin");
  const [all, open] = [await addWebhook(site, admin), await addWebhook(site, admin, { readsAs: "public" })];
  const article = await http.create("/api/articles", { name: "Paid", price: 3, content: "HIDDEN text" });
  await http.put(`/api/notes/${note.documentId}`, { article });
  await http.delete(`/api/notes/${note.documentId}`);
  await ctx.outbox.deliverDue();
  expect(all.receiver.requests[0]?.headers.authorization).toBe("Bearer shared");
  const [toAll, toPublic] = [await all.heard(), await open.heard()];
  expect(JSON.stringify([toAll, toPublic])).not.toContain("HIDDEN");
  expect(toAll[2].entry).toMatchObject({
    article: { name: "Paid", content: null },
    parts: [{ tags: [{ name: "Kept" }] }],
  });
  expect(toPublic.map(({ model }) => model)).toEqual(["article", "article"]);

  const long = await http.create("/api/articles", {
    name: "Long",
    content: "x".repeat(2 ** 20),
    tags: [tags[0]],
  });
  await http.put(`/api/tags/${tags[0]}`, { name: "Crowded" });
  const [created, , { entry: crowded }] = await all.heard();
  expect([created.entry.documentId, crowded.name, "articles" in crowded]).toEqual([long, "Crowded", false]);
});

test("a run of autosaves is one event, and so is an import", async () => {
  const site = await createTestSite({ settings: LOOPBACK });
  const { http, ctx } = site;
  const path = `/api/articles/${await http.create("/api/articles", { name: "A" }, DRAFT)}`;
  const webhook = await addWebhook(site, await site.signIn("admin"));
  const autosave = (name: string) =>
    http.send("PUT", path, {
      query: DRAFT,
      body: { data: { name } },
      headers: { "Masthead-Autosave": "true" },
    });

  for (const name of ["Ab", "Abc"]) await autosave(name);
  await http.put(`${path}/publish`);
  expect(await summaryOf(webhook)).toEqual(["entry.update Abc", "entry.publish Abc"]);

  for (const name of ["Abcd", "Abcde"]) await autosave(name);
  for (const name of ["X", "Y", "Z"])
    await ctx.as(systemActor("import")).documents("api::article.article").create({ data: { name } });
  await releaseHeld.run(ctx, new AbortController().signal);
  expect(await summaryOf(webhook)).toEqual([]);
  site.passDays(MINUTE);
  await releaseHeld.run(ctx, new AbortController().signal);
  expect(await summaryOf(webhook)).toEqual(["entry.update Abcde", "import.finish"]);
});

test("an order's steps are events of their own, and reach no webhook that did not ask for them", async () => {
  const site = await createTestShop({ settings: LOOPBACK });
  const product = await site.addProduct();
  const admin = await site.signIn("admin");
  const [all, entries] = [
    await addWebhook(site, admin),
    await addWebhook(site, admin, { events: ["entry.create", "entry.update"] }),
  ];
  const browser = site.browser();
  const session = await browser.checkOut({ [product]: 2 });
  await payOnTestPage(browser, session);
  await site.mails();
  const { documentId } = await site.orderOf(session);
  await site.staff.shopStaff.fulfil(documentId);
  await site.staff.shopStaff.refund(documentId, { amount: 5 });
  await site.staff.shopStaff.refund(documentId);
  await browser.checkOut({ [product]: 1 });
  await browser.shop.abandon();
  await site.mails();

  const heard = await all.heard();
  expect(heard.map(({ event, order }) => `${event} ${order.status} ${order.amountRefunded}`)).toEqual([
    "order.create pending 0",
    "order.pay paid 0",
    "order.fulfil fulfilled 0",
    "order.refund fulfilled 5",
    "order.refund refunded 25",
    "order.create pending 0",
    "order.cancel canceled 0",
  ]);
  expect(heard[1].order).toMatchObject({
    total: 25,
    customerEmail: "buyer@example.com",
    shippingAddress: { city: "Testville" },
  });
  expect(await entries.heard()).toEqual([]);
});
