import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { http, HttpResponse } from "msw";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTestShop, itemsOf } from "@/lib/testing/shop";
import { createStripeShop, STRIPE_API, STRIPE_KEYS, stripeError } from "@/lib/testing/stripe";
import { shopOf } from "../state";

const SESSIONS = `${STRIPE_API}/checkout/sessions`;
const CREATE = "/api/checkout/create-session";

test("Stripe is sent the published prices, and the order keeps its own copy", async () => {
  const site = await createStripeShop({
    settings: {
      SHOP_SHIPPING_COUNTRIES: "US,CA",
      SHOP_SHIPPING_RATES: "Post=4.50",
      STRIPE_PROMOTION_CODES: "on",
      STRIPE_AUTOMATIC_TAX: "on",
    },
  });
  const mug = await site.addProduct({ price: 19.99, sku: "M-1" });
  await site.http.put(`/api/products/${mug}`, { price: 1 }, { status: "draft" });
  const items = [1, 2].map((quantity) => ({ documentId: mug, quantity, price: 0.01 }));
  expect(await site.browser().shop.quote([...items, { documentId: "gone", quantity: 1 }])).toMatchObject({
    lines: [{ name: "Mug", price: 19.99, quantity: 3, available: 5 }],
    unavailable: ["gone"],
    subtotal: 59.97,
    shop: { open: true, test: false },
  });
  expect(shopOf(site.ctx).stripe, "the SDK is not loaded until it is needed").toBeUndefined();

  const { body } = await site.anonymous.send("POST", CREATE, {
    body: { items, customerEmail: "a@example.com" },
  });
  expect(body).toEqual({ sessionId: "cs_1", url: "https://checkout.stripe.com/pay" });
  await site.http.put(`/api/products/${mug}`, { name: "Cup", price: 3 });
  await site.http.delete(`/api/products/${mug}`);
  const { documentId: orderId, reference, createdAt, ...order } = await site.orderOf("cs_1");
  expect(order).toMatchObject({
    status: "pending",
    total: 59.97,
    currency: "usd",
    items: [{ documentId: mug, name: "Mug", sku: "M-1", price: 19.99, quantity: 3 }],
  });

  const rate = {
    type: "fixed_amount",
    display_name: "Post",
    fixed_amount: { amount: "450", currency: "usd" },
  };
  const metadata = { orderId, mastheadSite: "http://127.0.0.1" };
  const params = {
    mode: "payment",
    line_items: [
      { quantity: "3", price_data: { currency: "usd", unit_amount: "1999", product_data: { name: "Mug" } } },
    ],
    client_reference_id: orderId,
    customer_email: "a@example.com",
    metadata,
    payment_intent_data: { metadata, description: `Order ${reference}` },
    expires_at: expect.toSatisfy((time) => Math.round((time - Date.parse(createdAt) / 1000) / 60) === 31),
    success_url: "http://127.0.0.1/order/success?session_id={CHECKOUT_SESSION_ID}",
    cancel_url: `http://127.0.0.1/cart?checkout=${orderId}`,
    shipping_address_collection: { allowed_countries: ["US", "CA"] },
    shipping_options: [{ shipping_rate_data: rate }],
    allow_promotion_codes: "true",
    automatic_tax: { enabled: "true" },
  };
  expect(site.stripe.calls).toEqual([
    { route: "POST /checkout/sessions", key: `session-${orderId}`, params },
  ]);
});

test("an embedded checkout in yen, of something that is not shipped", async () => {
  const site = await createStripeShop({ settings: { SHOP_CURRENCY: "jpy", STRIPE_CHECKOUT: "embedded" } });
  const refused = await site.http.post("/api/products", { name: "Font", price: 9.5 }, { status: "draft" });
  expect(refused.error.details.errors).toMatchObject([
    { path: ["price"], message: "price must be a whole number in JPY." },
  ]);
  const items = itemsOf({ [await site.addProduct({ price: 900, physical: false })]: 1 });
  expect(await site.browser().shop.createSession({ items })).toEqual({
    sessionId: "cs_1",
    clientSecret: "secret",
  });

  const { line_items, ui_mode, return_url, ...others } = site.stripe.calls[0]?.params ?? {};
  expect(line_items).toMatchObject([{ price_data: { currency: "jpy", unit_amount: "900" } }]);
  expect([ui_mode, return_url]).toEqual([
    "embedded_page",
    expect.stringContaining("/order/success?session_id="),
  ]);
  expect(Object.keys(others).join()).toBe("mode,client_reference_id,metadata,payment_intent_data,expires_at");
  expect((await site.staff.shopStaff.setup()).problems).toEqual([
    expect.stringContaining("STRIPE_PUBLISHABLE_KEY"),
  ]);
});

test("when Stripe fails, the buyer is told, the units are freed, and a retry carries the same key", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const site = await createStripeShop();
  const mug = await site.addProduct();
  const body = { items: itemsOf({ [mug]: 5 }) };
  const failures: [() => Response, number, number][] = [
    [() => stripeError(500), 503, 3],
    [() => stripeError(429, { code: "rate_limit" }), 503, 1],
    [() => stripeError(401, { message: "Invalid API Key provided: sk_test_***" }), 503, 1],
    [() => HttpResponse.error(), 503, 3],
    [() => stripeError(400, { code: "amount_too_small" }), 400, 1],
  ];
  for (const [fail, status, attempts] of failures) {
    const keys: unknown[] = [];
    site.stripe.server.use(
      http.post(SESSIONS, ({ request }) => {
        keys.push(request.headers.get("idempotency-key"));
        return fail();
      }),
    );
    const answer = await site.anonymous.send("POST", CREATE, { body });
    expect([answer.status, keys.length, new Set(keys).size]).toEqual([status, attempts, 1]);
    expect(answer.error.message).not.toContain("sk_");
    expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 5, held: 0, available: 5 });
  }
  const orders = await site.staff.collection("orders").find();
  expect(orders.data.map(({ cancelReason }) => cancelReason)).toEqual(Array(5).fill("not-started"));
  const { timeline } = await site.staff.shopStaff.activity(orders.data[2]?.documentId ?? "");
  expect(timeline[1]?.message, "staff are told what Stripe said").toContain("Invalid API Key");
});

// The sockets of msw never time out, so this Stripe is a real one that says nothing.
test("when Stripe does not answer in time, the units are freed", async () => {
  const logged = vi.spyOn(console, "error").mockReturnValue();
  const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  onTestFinished(() => void silent.close());
  await once(silent, "listening");
  const STRIPE_API_URL = `http://127.0.0.1:${(silent.address() as AddressInfo).port}`;
  const site = await createTestShop({
    settings: { ...STRIPE_KEYS, STRIPE_API_URL, STRIPE_TIMEOUT_MS: "20" },
  });
  const mug = await site.addProduct();

  await expect(site.browser().checkOut({ [mug]: 5 })).rejects.toMatchObject({ status: 503 });
  expect(logged).toHaveBeenCalledWith(expect.stringContaining("timeout"));
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 5, held: 0, available: 5 });
});

test("a retry that succeeds is a checkout, and one that Stripe cannot close keeps its units", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const site = await createStripeShop();
  const mug = await site.addProduct();
  const buyer = site.browser();
  site.stripe.server.use(
    http.post(SESSIONS, () => stripeError(500), { once: true }),
    http.all(`${SESSIONS}/*`, () => stripeError(429, { code: "rate_limit" })),
  );
  const id = await buyer.checkOut({ [mug]: 5 });
  await expect(buyer.checkOut({ [mug]: 5 })).rejects.toMatchObject({ status: 503 });
  await expect(buyer.shop.abandon()).rejects.toMatchObject({ status: 503 });
  expect(await buyer.shop.order(id)).toMatchObject({ state: "confirming", placed: false });
  expect(await site.staff.shopStaff.stock(mug)).toMatchObject({ held: 5 });
});
