import { http, HttpResponse } from "msw";
import qs from "qs";
import { expect, test, vi } from "vitest";
import { sql } from "@/lib/cms";
import { buy, createStripeShop, eventOf, signed, STRIPE_API } from "@/lib/testing/stripe";

const COMPLETED = "checkout.session.completed";

test("only a fresh signature over the exact body is taken, and what is not ours is ignored", async () => {
  const site = await createStripeShop();
  const id = await site.browser().checkOut({ [await site.addProduct()]: 1 });
  const session = site.stripe.complete(id);
  const payload = JSON.stringify(eventOf(COMPLETED, session), null, 2);
  const forgeries: RequestInit[] = [
    { method: "POST", body: payload },
    signed(payload, { secret: "whsec_other" }),
    signed(payload, { timestamp: Math.floor(Date.now() / 1000) - 600 }),
    { ...signed(payload), body: JSON.stringify(JSON.parse(payload)) },
    signed("not JSON"),
    signed("{}"),
  ];
  for (const request of forgeries) expect((await site.postWebhook(request)).status).toBe(400);

  const others = [
    eventOf("customer.created", { id: "cus_1" }),
    eventOf(COMPLETED, { id: "cs_theirs", payment_status: "paid", metadata: { orderId: "theirs" } }),
    eventOf(COMPLETED, { ...session, id: "cs_of_a_copy_of_this_site" }),
    eventOf(COMPLETED, {}),
    eventOf("charge.refunded", { payment_intent: "pi_theirs", amount_refunded: 100 }),
    eventOf("payment_intent.succeeded", { id: "pi_1", metadata: session.metadata }),
  ];
  for (const event of others) expect(await site.deliver(event)).toBe(200);
  const { data: events } = await site.staff.shopStaff.events();
  expect(events.map(({ status }) => status)).toEqual(others.map(() => "ignored"));
  expect(await site.orderOf(id)).toMatchObject({ status: "pending" });

  expect(await (await site.postWebhook(signed(payload))).json()).toEqual({ received: true });
  expect(await site.orderOf(id)).toMatchObject({ status: "paid" });
  expect(site.api.answers("/api/webhooks/stripe"), "Next.js takes this path").toBe(false);
});

test("money taken for an order that the database lacks is one flagged payment, unless it is another site's", async () => {
  const site = await createStripeShop();
  const sent = site.stripe.complete(await site.browser().checkOut({ [await site.addProduct()]: 1 }));
  const metadata = { ...(sent.metadata as object), orderId: "lost" };
  const intent = { id: "pi_lost", amount_received: 1250, currency: "eur", metadata };
  const session = { ...sent, id: "cs_lost", payment_intent: intent.id, currency: "eur", metadata };
  const buyer = {
    customer_details: { email: "buyer@example.com" },
    shipping_details: { name: "A Buyer", address: { line1: "1 Road" } },
  };
  const payments = async (): Promise<object[]> => (await site.staff.collection("payments").find()).data;

  const theirs = [{ orderId: "lost" }, { ...metadata, mastheadSite: "https://other.example" }];
  for (const event of [
    ...theirs.map((metadata) => eventOf(COMPLETED, { ...session, metadata })),
    eventOf(COMPLETED, { ...session, payment_status: "unpaid" }),
    eventOf(COMPLETED, { ...session, payment_intent: null, amount_total: 0 }),
    eventOf("payment_intent.payment_failed", intent),
  ])
    expect(await site.deliver(event)).toBe(200);
  expect(await payments()).toEqual([]);

  await site.deliver(eventOf("payment_intent.succeeded", intent));
  const flagged = { stripePaymentIntentId: "pi_lost", status: "succeeded", orderMissing: true };
  expect(await payments()).toMatchObject([{ ...flagged, amount: 12.5, currency: "eur" }]);
  await site.deliver(eventOf(COMPLETED, { ...session, ...buyer }));
  await site.deliver(eventOf("payment_intent.succeeded", intent));
  expect(await payments()).toMatchObject([
    {
      ...flagged,
      customerEmail: "buyer@example.com",
      metadata: { orderId: "lost", customerName: "A Buyer", shippingAddress: { line1: "1 Road" } },
    },
  ]);
  const { data: events } = await site.staff.shopStaff.events();
  expect(events.filter(({ status }) => status === "applied")).toHaveLength(3);
});

test("a payment has its mode, refunds and dispute, in whatever order they come, with or without an order", async () => {
  const site = await createStripeShop();
  const { metadata } = site.stripe.change(await buy(site, { [await site.addProduct()]: 1 }));
  const lost = {
    amount_received: 1250,
    currency: "usd",
    metadata: { ...(metadata as object), orderId: "lost" },
  };
  const paid = (id: string) => eventOf("payment_intent.succeeded", { ...lost, id });
  const sequels = (payment_intent: string) => [
    eventOf("refund.created", { payment_intent, id: `re_a_${payment_intent}`, amount: 200 }),
    eventOf("refund.failed", { payment_intent, id: `re_a_${payment_intent}`, amount: 200 }),
    eventOf("refund.created", { payment_intent, id: `re_b_${payment_intent}`, amount: 300 }),
    eventOf("charge.refunded", { payment_intent, amount_refunded: 600 }),
    eventOf("charge.dispute.created", { payment_intent }),
    eventOf("charge.dispute.closed", { payment_intent, status: "lost" }),
  ];
  const events = [
    ...sequels("pi_1"),
    ...[paid("pi_after"), ...sequels("pi_after")],
    ...[...sequels("pi_before").reverse(), { ...paid("pi_before"), livemode: true }],
  ];
  for (const event of events) expect(await site.deliver(event)).toBe(200);

  const facts = { amount: 12.5, amountRefunded: 4, disputeStatus: "lost", test: false };
  expect((await site.staff.collection("payments").find({ sort: "id" })).data).toMatchObject([
    { ...facts, orderMissing: false, sandbox: true },
    { ...facts, orderMissing: true, sandbox: true },
    { ...facts, orderMissing: true, sandbox: false },
  ]);
  const { data: log } = await site.staff.shopStaff.events();
  expect(
    log.filter(({ status }) => status !== "applied"),
    "An ignored one is forgotten",
  ).toEqual([]);
});

test("a lost dispute that is won after all ends as won, whichever is heard of first", async () => {
  const site = await createStripeShop();
  const product = await site.addProduct();
  const sessions = [await buy(site, { [product]: 1 }), await buy(site, { [product]: 1 })];
  const metadata = { ...(site.stripe.change(sessions[0]).metadata as object), orderId: "lost" };
  for (const id of ["pi_stray_1", "pi_stray_2"])
    await site.deliver(eventOf("payment_intent.succeeded", { id, amount_received: 1250, metadata }));
  const closings = (payment_intent: string) =>
    ["lost", "won"].map((status, index) => ({
      ...eventOf("charge.dispute.closed", { payment_intent, status }),
      created: 1_800_000_000 + index,
    }));
  const { data: payments } = await site.staff.collection("payments").find({ sort: "id" });
  for (const [index, { stripePaymentIntentId }] of payments.entries()) {
    const events = closings(stripePaymentIntentId);
    for (const event of index % 2 ? events.reverse() : events) expect(await site.deliver(event)).toBe(200);
  }

  const won = { disputeStatus: "won" };
  expect((await site.staff.collection("payments").find()).data).toMatchObject([won, won, won, won]);
  expect(await Promise.all(sessions.map(site.orderOf))).toMatchObject([won, won]);
});

test("copies at once, old news, and an event ahead of the Session's id make one sale and one mail", async () => {
  const site = await createStripeShop();
  const mug = await site.addProduct();
  const session = {
    id: "cs_early",
    payment_status: "paid",
    payment_intent: "pi_early",
    amount_total: 2730,
    total_details: { amount_discount: 500, amount_shipping: 400, amount_tax: 330 },
    customer_details: { email: "other@example.com", name: "A Buyer" },
    collected_information: {
      shipping_details: { name: "A Buyer", address: { line1: "1 Road", country: "US" } },
    },
  };
  const answers: number[] = [];
  site.stripe.server.use(
    http.post(`${STRIPE_API}/checkout/sessions`, async ({ request }) => {
      const object = { ...session, metadata: qs.parse(await request.text()).metadata };
      const event = eventOf(COMPLETED, object);
      answers.push(...(await Promise.all([event, event, eventOf(COMPLETED, object)].map(site.deliver))));
      return HttpResponse.json({ id: session.id });
    }),
  );
  await site.browser().checkOut({ [mug]: 2 });
  for (const type of ["checkout.session.expired", "checkout.session.async_payment_failed", COMPLETED])
    answers.push(await site.deliver(eventOf(type, { ...session, payment_status: "unpaid" })));

  expect(answers).toEqual(Array(6).fill(200));
  expect(await site.orderOf(session.id)).toMatchObject({
    ...{ status: "paid", flags: [], subtotal: 25, discount: 5, shipping: 4, tax: 3.3, total: 27.3 },
    customerEmail: "other@example.com",
    shippingAddress: { name: "A Buyer", line1: "1 Road", country: "US" },
  });
  const { data: ledger } = await site.staff.shopStaff.ledger(mug);
  expect(ledger.map(({ reason, change, heldChange }) => [reason, change, heldChange])).toEqual([
    ["sale", -2, -2],
    ["hold", 0, 2],
    ["count", 5, 0],
  ]);
  expect((await site.staff.collection("payments").find()).data).toMatchObject([
    { status: "succeeded", amount: 27.3, orderMissing: false },
  ]);
  expect(await site.mails()).toEqual([expect.stringMatching(/To: other@.*Discount: -\$5.00.*1 Road/s)]);
});

test("an odd payment is recorded and flagged, and never takes a unit that another buyer holds", async () => {
  const site = await createStripeShop();
  const { stripe, deliver } = site;
  const mug = await site.addProduct();
  const short = await buy(site, { [mug]: 1 }, undefined, { amount_total: 100 });
  const foreign = await buy(site, { [mug]: 1 }, undefined, { currency: "jpy" });

  const late = await site.browser().checkOut({ [mug]: 3 });
  await deliver(eventOf("checkout.session.expired", stripe.change(late)));
  await site.browser().checkOut({ [mug]: 2 });
  await deliver(eventOf(COMPLETED, stripe.complete(late)));
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 2, held: 2, available: 0 });

  const cup = await site.addProduct();
  const [binned, purged] = [
    await site.browser().checkOut({ [cup]: 1 }),
    await site.browser().checkOut({ [cup]: 1 }),
  ];
  await site.http.delete(`/api/products/${cup}`);
  await deliver(eventOf(COMPLETED, stripe.complete(binned)));
  expect(await site.staff.shopStaff.stock(cup)).toMatchObject({ inventory: 4 });
  await site.http.delete(`/api/products/${cup}/permanent-delete`);
  await deliver(eventOf(COMPLETED, stripe.complete(purged)));

  const article = await site.http.create("/api/articles", { name: "Gone", price: 2 });
  const unreadable = await site.browser().checkOut({ [article]: 1 });
  await site.http.delete(`/api/articles/${article}`);
  await site.http.delete(`/api/articles/${article}/permanent-delete`);
  const odd = { total_details: { amount_discount: null }, customer_details: { name: "A\0B" } };
  await deliver(eventOf(COMPLETED, { id: unreadable, ...odd }));

  const flagged = { status: "paid", needsAttention: true };
  expect(
    await Promise.all([short, foreign, late, binned, purged, unreadable].map(site.orderOf)),
  ).toMatchObject([
    { ...flagged, flags: ["amount-mismatch"], total: 1 },
    { ...flagged, flags: ["amount-mismatch"], total: 1250, currency: "jpy" },
    { ...flagged, flags: ["late-payment", "out-of-stock"] },
    { status: "paid", needsAttention: false },
    { ...flagged, flags: ["product-purged"], items: [{ name: "Mug" }] },
    { ...flagged, flags: ["product-purged"], total: 2, customerName: "AB" },
  ]);

  const { documentId, stripePaymentIntentId: payment_intent } = await site.orderOf(binned);
  await deliver(eventOf("charge.dispute.closed", { payment_intent, status: "lost" }));
  await deliver(eventOf("charge.dispute.created", { payment_intent, status: "needs_response" }));
  expect(await site.orderOf(binned)).toMatchObject({ ...flagged, flags: ["dispute"], disputeStatus: "lost" });
  expect(await site.staff.shopStaff.resolve(documentId)).toMatchObject({
    needsAttention: false,
    flags: ["dispute"],
  });
  expect((await site.staff.shopStaff.revenue()).total).toBe(1 + 37.5 + 12.5 + 2);
});

test("a failure of ours is a 500 that leaves nothing half done, and the event can be tried again", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const site = await createStripeShop();
  const { shopStaff } = site.staff;
  const mug = await site.addProduct();
  const ids = [await site.browser().checkOut({ [mug]: 1 }), await site.browser().checkOut({ [mug]: 1 })];
  const [resent, retried] = ids.map((id) => eventOf(COMPLETED, site.stripe.complete(id)));
  if (!resent || !retried) throw new Error("There are two events.");

  // The receipt is the last step, so everything before it must be undone.
  await site.ctx.db.run(sql`alter table masthead_outbox rename to elsewhere`);
  expect([await site.deliver(resent), await site.deliver(retried)]).toEqual([500, 500]);
  expect(await shopStaff.retryEvent(retried.id)).toMatchObject({
    status: "failed",
    attempts: 2,
    error: expect.stringContaining("outbox"),
  });
  expect(await shopStaff.stock(mug)).toEqual({ inventory: 5, held: 2, available: 3 });

  await site.ctx.db.run(sql`alter table elsewhere rename to masthead_outbox`);
  expect(await site.deliver(resent)).toBe(200);
  const { reference } = await site.orderOf(ids[1] ?? "");
  expect(await shopStaff.retryEvent(retried.id)).toMatchObject({
    status: "applied",
    error: null,
    order: { reference },
  });
  expect(await shopStaff.stock(mug)).toEqual({ inventory: 3, held: 0, available: 3 });
  expect(await site.mails()).toHaveLength(2);
});
