import { expect, test } from "vitest";
import { itemsOf } from "@/lib/testing/shop";
import { createStripeShop, eventOf } from "@/lib/testing/stripe";
import { reconcileOrders } from "./reconcile";

const { signal } = new AbortController();

test("with no event at all, the success page and the job bring every order to its true state", async () => {
  const site = await createStripeShop();
  const { stripe } = site;
  const mug = await site.addProduct({ inventory: 10 });
  const start = (): Promise<string> => site.browser().checkOut({ [mug]: 1 });
  const ids = await Promise.all([start(), start(), start(), start(), start(), start()]);
  const [viewed, paid, expired, waiting, bounced] = ids;
  const statuses = async (): Promise<string[]> =>
    (await Promise.all(ids.map(site.orderOf))).map(({ status }) => status);

  const { shop } = site.browser();
  stripe.complete(viewed);
  expect(await shop.order(viewed)).toMatchObject({ state: "paid", placed: true, total: 12.5 });
  const { documentId, id, reference } = await site.orderOf(viewed);
  for (const guess of [documentId, String(id), reference, "", "cs_%"])
    expect(await shop.order(guess)).toBeNull();

  stripe.complete(paid);
  stripe.change(expired, { status: "expired" });
  for (const delayed of [waiting, bounced]) stripe.complete(delayed, { payment_status: "unpaid" });
  await reconcileOrders.run(site.ctx, signal);
  expect(await statuses()).toEqual(["paid", "paid", "canceled", "pending", "pending", "pending"]);

  const failure = {
    id: bounced.replace("cs", "pi"),
    status: "requires_payment_method",
    last_payment_error: {},
  };
  stripe.change(bounced, { payment_intent: failure });
  site.passDays(1);
  await reconcileOrders.run(site.ctx, signal);
  expect(await statuses()).toEqual(["paid", "paid", "canceled", "pending", "canceled", "canceled"]);
  expect([await shop.order(waiting), await shop.order(bounced)]).toMatchObject([
    { state: "waiting", placed: true },
    { state: "failed", placed: false },
  ]);
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 8, held: 1, available: 7 });
  expect(await site.mails()).toHaveLength(2);
});

test("an intent has the same prices, holds and expiry, and outlives a declined card", async () => {
  const site = await createStripeShop({ settings: { SHOP_SHIPPING_RATES: "Post=2,Courier=9" } });
  const { stripe, deliver } = site;
  const mug = await site.addProduct();
  const body = { items: itemsOf({ [mug]: 2 }), customerEmail: "a@example.com", amount: 1 };
  const start = (more = {}) =>
    site.anonymous.send("POST", "/api/payments/create-intent", { body: { ...body, ...more } });
  const payments = async (): Promise<object[]> => (await site.staff.collection("payments").find()).data;

  expect((await start()).body).toEqual({ clientSecret: "secret", paymentIntentId: "pi_1" });
  await start({ shippingRate: "Courier" });
  expect([(await start()).status, (await start({ shippingRate: "Owl" })).status]).toEqual([409, 400]);
  const [order] = (await site.staff.collection("orders").find()).data;
  expect(stripe.calls[0]).toEqual({
    route: "POST /payment_intents",
    key: `intent-${order?.documentId}`,
    params: {
      amount: "2700",
      currency: "usd",
      description: `Order ${order?.reference}`,
      metadata: { orderId: order?.documentId, mastheadSite: "http://127.0.0.1" },
      automatic_payment_methods: { enabled: "true" },
    },
  });

  const declined = stripe.change("pi_1", { last_payment_error: { message: "Declined." } });
  await deliver(eventOf("payment_intent.payment_failed", declined));
  expect(await payments()).toMatchObject([
    { status: "failed", errorMessage: "Declined." },
    { status: "pending" },
  ]);
  expect(await site.staff.shopStaff.stock(mug)).toMatchObject({ held: 4 });

  await deliver(eventOf("payment_intent.succeeded", stripe.change("pi_1", { status: "succeeded" })));
  await deliver(eventOf("payment_intent.payment_failed", declined));
  site.passDays(1);
  await reconcileOrders.run(site.ctx, signal);
  expect(await payments()).toMatchObject([
    { stripePaymentIntentId: "pi_1", status: "succeeded", amount: 27, errorMessage: null },
    { stripePaymentIntentId: "pi_2", status: "canceled", amount: 34 },
  ]);
  expect((await site.staff.collection("orders").find()).data).toMatchObject([
    { status: "paid", shipping: 2, flags: [] },
    { status: "canceled", cancelReason: "expired" },
  ]);
  expect(stripe.objects.get("pi_2")?.status).toBe("canceled");
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 3, held: 0, available: 3 });
  expect(await site.mails()).toHaveLength(1);
});
