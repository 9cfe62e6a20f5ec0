import { expect, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { callerWith } from "@/lib/testing/caller";
import { serveRealtime } from "@/lib/testing/realtime";
import { createTestShop, payOnTestPage, type Browser } from "@/lib/testing/shop";
import { buy, createStripeShop, eventOf, STRIPE_KEYS } from "@/lib/testing/stripe";
import { reconcileOrders } from "../checkout/reconcile";

const PAID = {
  name: "Harbour tales",
  excerpt: "A taste of salt.",
  content: "The zanzibar secret.",
  price: 3,
};

async function textFor(browser: Browser, id: string): Promise<unknown> {
  return (await browser.collection("articles").findOne(id))?.content;
}

test("paid text reaches nobody who has not paid, however they ask", async () => {
  const site = await createTestShop();
  const category = await site.http.create("/api/categories", { name: "Travel" });
  const author = await site.signIn("author");
  const own = await author.create("/api/articles", { ...PAID, name: "Own" }, { status: "draft" });
  const paid = await site.http.create("/api/articles", { ...PAID, category });
  await site.http.create("/api/articles", { ...PAID, name: "Another", content: "Aardvarks.", category });
  const token = await createApiToken(site.ctx, { name: "Front end", type: "read-only" });
  // A token may read this draft, but the text is still on sale.
  await site.http.put(`/api/articles/${paid}`, { price: null }, { status: "draft" });
  const realtime = await serveRealtime(site);
  const { heard } = await realtime.listen({ auth: { token } });
  await site.http.put(`/api/articles/${paid}`, { date: "2026-01-01T09:00:00Z" }, { status: "draft" });
  await realtime.settle();
  expect(heard).toMatchObject([["article:update", { name: PAID.name, content: null }]]);
  const guess = { content: { $contains: "zanzibar" } };

  for (const caller of [site.anonymous, author, callerWith(site.api, { Authorization: `Bearer ${token}` })]) {
    const names = async (query: object, plural = "articles"): Promise<string[]> =>
      (await caller.get(`/api/${plural}`, query)).data.map(({ name }: { name: string }) => name);
    expect((await caller.get(`/api/articles/${paid}`)).data).toMatchObject({ ...PAID, content: null });
    const answers = [
      await caller.get("/api/articles", { fields: ["content"] }),
      await caller.get(`/api/articles/${paid}`, { status: "draft" }),
      await caller.get(`/api/articles/${paid}/versions`),
      await caller.get("/api/articles", { _q: "ta", withHighlights: true }),
      await caller.get("/api/categories", { populate: { articles: { sort: "content" } } }),
      await caller.get("/api/_staff/search", { _q: "harbour" }),
    ];
    expect(JSON.stringify(answers.map(({ body }) => body))).not.toContain("zanzibar");

    for (const _q of ["zanzibar", "zan", "harbour zanzibar"]) expect(await names({ _q })).toEqual([]);
    for (const probe of [{ _q: "zanzibar" }, { filters: guess }]) {
      const drafts = await caller.get("/api/articles", { ...probe, status: "draft" });
      expect(JSON.stringify(drafts.body)).not.toContain(paid);
    }
    expect(await names({ _q: "harbour salt" })).toEqual(["Harbour tales"]);
    for (const filters of [guess, { $not: guess }, { content: { $gt: "" } }]) {
      expect([
        await names({ filters }),
        await names({ filters: { articles: filters } }, "categories"),
      ]).toEqual([[], []]);
    }
    expect(await names({ sort: "content" })).toEqual(["Harbour tales", "Another"]);
    const counted = await caller.get("/api/categories", {
      populate: { articles: { count: true, filters: guess } },
    });
    expect(counted.data[0].articles).toEqual({ count: 0 });
  }

  expect((await author.get("/api/articles", { status: "draft", _q: "zanzibar" })).data).toMatchObject([
    { documentId: own, content: PAID.content },
  ]);
  const search = { _q: "harbour zanzibar", withHighlights: true };
  expect((await site.http.get("/api/articles", search)).data).toMatchObject([
    { highlights: { content: {} } },
  ]);
  expect((await site.http.get("/api/articles", { _q: "harbour" })).data).toHaveLength(1);
  for (const price of [null, 2, 0]) {
    await site.http.put(`/api/articles/${paid}`, { price });
    expect((await site.anonymous.get("/api/articles", search)).data).toHaveLength(price ? 0 : 1);
  }
});

test("the buyer reads at once, and elsewhere by the mailed link, until the money goes back", async () => {
  const site = await createStripeShop();
  const id = await site.http.create("/api/articles", PAID);
  const other = await site.http.create("/api/articles", { ...PAID, name: "Another" });
  const [buyer, phone, stranger] = [site.browser(), site.browser(), site.browser()];
  await stranger.checkOut({ [id]: 1 });
  const session = await buy(site, { [id]: 1 }, buyer);
  const readers = (): Promise<unknown[]> =>
    Promise.all([buyer, phone, stranger].map((one) => textFor(one, id)));
  expect([...(await readers()), await textFor(buyer, other)]).toEqual([PAID.content, null, null, null]);
  expect(await buyer.collection("articles").count({ _q: "zanzibar" })).toBe(1);
  expect(await buyer.collection("articles").count({ _q: "salt" })).toBe(2);
  expect((await site.http.get("/api/orders")).data).toMatchObject(Array(2).fill({ hasProducts: false }));

  for (const email of ["Buyer@example.com", "nobody@example.com"]) await phone.shop.sendLinks(email);
  const links = (await site.mails()).map((mail) => /http\S+\/read\/\S+/.exec(mail)?.[0] ?? "");
  const link = `http://127.0.0.1${(await buyer.shop.order(session))?.items[0]?.readUrl}`;
  expect(links).toEqual([link, link]);
  const follow = async (browser: Browser, url: string): Promise<unknown> =>
    (await browser.open(url)).headers.get("location");
  expect(await follow(stranger, `${link}0`)).toBe("/articles/harbour-tales?link=invalid");
  expect(await follow(stranger, link.replace(id, other))).toBe("/articles/another?link=invalid");
  expect(await follow(phone, link)).toBe("/articles/harbour-tales");
  expect(await readers()).toEqual([PAID.content, PAID.content, null]);

  await site.deliver(
    eventOf("charge.refunded", { payment_intent: session.replace("cs", "pi"), amount_refunded: 300 }),
  );
  expect(await follow(stranger, link)).toContain("link=invalid");
  expect(await readers()).toEqual([null, null, null]);

  const payment_intent = (await buy(site, { [id]: 1 }, stranger)).replace("cs", "pi");
  await site.deliver(eventOf("charge.dispute.created", { payment_intent }));
  expect(await textFor(stranger, id)).toBe(PAID.content);
  await site.deliver(eventOf("charge.dispute.closed", { payment_intent, status: "lost" }));
  expect(await textFor(stranger, id)).toBeNull();
});

test("once a key is set, test orders unlock nothing, hold nothing and count in no revenue", async () => {
  const before = await createTestShop();
  const id = await before.http.create("/api/articles", PAID);
  const body = { items: [{ documentId: id, quantity: 1 }] };
  const started = await before.anonymous.send("POST", "/api/checkout/create-session", { body });
  const { sessionId } = started.body;
  const cookie = { Cookie: started.headers.get("set-cookie")?.split(";")[0] ?? "" };
  await payOnTestPage(before.browser(), sessionId);
  const mug = await before.addProduct();
  await payOnTestPage(before.browser(), await before.browser().checkOut({ [mug]: 5 }), { action: "bank" });
  await before.mails();
  const after = await createTestShop({ dataDir: before.dataDir, settings: STRIPE_KEYS });

  for (const [site, content, revenue] of [
    [before, PAID.content, 3],
    [after, null, 0],
  ] as const) {
    expect((await callerWith(site.api, cookie).get(`/api/articles/${id}`)).data.content).toBe(content);
    expect((await site.staff.shopStaff.revenue()).total).toBe(revenue);
  }
  expect(await after.browser().shop.order(sessionId)).toMatchObject({
    test: true,
    items: [{ readUrl: null }],
  });
  expect((await after.anonymous.get(`/api/_test-payments/${sessionId}`)).status).toBe(404);
  const { documentId } = await after.orderOf(sessionId);
  await expect(after.staff.shopStaff.refund(documentId)).rejects.toMatchObject({ status: 409 });

  after.passDays(1);
  await reconcileOrders.run(after.ctx, new AbortController().signal);
  expect(await after.staff.shopStaff.stock(mug), "no pretend bank is waited for").toMatchObject({ held: 0 });
});
