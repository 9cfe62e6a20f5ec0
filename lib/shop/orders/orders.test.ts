import { http } from "msw";
import { expect, test, vi } from "vitest";
import { createApiToken } from "@/lib/cms";
import { callerWith } from "@/lib/testing/caller";
import { buy, createStripeShop, eventOf, STRIPE_API, stripeError } from "@/lib/testing/stripe";
import { ORDER, PAYMENT } from "../schemas";

test("orders and payments are private records, which move only as the table allows", async () => {
  const site = await createStripeShop();
  const mug = await site.addProduct();
  const pending = (await site.orderOf(await site.browser().checkOut({ [mug]: 1 }))).documentId;
  const paid = (await site.orderOf(await buy(site, { [mug]: 1 }))).documentId;
  const payment = (await site.http.get("/api/payments")).data[0].documentId;
  const editor = await site.signIn("editor");

  const readOnly = await createApiToken(site.ctx, { name: "Front end", type: "read-only" });
  const shopPaths = [
    "orders.csv",
    `orders/${paid}/activity`,
    `products/${mug}/stock`,
    `products/${mug}/ledger`,
  ];
  const reads = [
    "orders",
    `orders/${paid}`,
    "payments",
    ...[...shopPaths, "revenue", "setup", "events"].map((path) => `_staff/shop/${path}`),
  ];
  const writes = [
    `orders/${paid}/refund`,
    `orders/${paid}/restock`,
    `products/${mug}/stock`,
    "events/evt_1/retry",
  ];
  for (const outsider of [
    site.anonymous,
    await site.signIn("author"),
    callerWith(site.api, { Authorization: `Bearer ${readOnly}` }),
  ]) {
    for (const path of reads) expect((await outsider.get(`/api/${path}`)).status, path).toBe(403);
    for (const path of writes)
      expect((await outsider.send("POST", `/api/_staff/shop/${path}`)).status, path).toBe(403);
  }
  for (const path of reads) expect((await editor.get(`/api/${path}`)).status, path).toBe(200);

  const refusals = [
    await site.http.post("/api/orders", { status: "paid" }),
    await site.http.put(`/api/orders/${paid}`, { total: 1 }),
    await site.http.put(`/api/payments/${payment}`, { status: "failed" }),
    await site.http.delete(`/api/orders/${paid}`),
    await site.http.put(`/api/payments/${payment}/soft-delete`),
  ];
  expect(refusals.map(({ status }) => status)).toEqual(Array(5).fill(403));
  const forbidden = { status: 403 };
  await expect(site.ctx.documents(ORDER).moveToBin(paid)).rejects.toMatchObject(forbidden);
  await expect(site.ctx.documents(PAYMENT).update(payment, { data: { amount: 1 } })).rejects.toMatchObject(
    forbidden,
  );

  const move = async (id: string, status: string): Promise<number> =>
    (await editor.put(`/api/orders/${id}`, { status })).status;
  const illegal = [
    move(pending, "paid"),
    move(pending, "fulfilled"),
    move(paid, "refunded"),
    move(paid, "pending"),
  ];
  expect(await Promise.all(illegal)).toEqual(Array(4).fill(409));
  expect([await move(paid, "fulfilled"), await move(paid, "fulfilled"), await move(paid, "paid")]).toEqual([
    200, 200, 409,
  ]);

  const { timeline, can } = await site.staff.shopStaff.activity(paid);
  expect(timeline.map(({ actor, message }) => `${actor.name}: ${message}`)).toEqual([
    "Masthead: The buyer started to check out.",
    "Stripe: Paid $12.50.",
    "Stripe: Receipt sent to buyer@example.com.",
    "editor: Fulfilled.",
  ]);
  expect(can).toEqual({ fulfil: false, refund: true, restock: true });
});

test("refunds from the studio and from Stripe add up, and no unit comes back twice", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const site = await createStripeShop();
  const { stripe, deliver } = site;
  const { shopStaff } = site.staff;
  const mug = await site.addProduct();
  const session = await buy(site, { [mug]: 4 });
  const { documentId: orderId } = await site.orderOf(session);
  const payment_intent = "pi_1";

  for (const amount of [0, -1, 50.01, 1.005])
    await expect(shopStaff.refund(orderId, { amount })).rejects.toMatchObject({ status: 400 });
  stripe.server.use(
    http.post(`${STRIPE_API}/refunds`, () => stripeError(429, { code: "rate_limit" }), { once: true }),
  );
  await expect(shopStaff.refund(orderId, { restock: true })).rejects.toMatchObject({ status: 503 });
  expect(await shopStaff.stock(mug)).toMatchObject({ inventory: 1 });

  const half = { amount: 25, requestId: "a.5" };
  await shopStaff.refund(orderId, half);
  expect(stripe.calls.at(-1)).toEqual({
    route: "POST /refunds",
    key: `refund-${orderId}-a.5-2500`,
    params: { payment_intent, amount: "2500", metadata: { orderId } },
  });
  expect(await shopStaff.refund(orderId, half)).toMatchObject({ status: "paid", amountRefunded: 25 });

  await deliver(eventOf("refund.created", stripe.change("re_2")));
  await deliver(eventOf("charge.refunded", { payment_intent, amount_refunded: 3000 }));
  await shopStaff.restock(orderId, [{ documentId: mug, quantity: 1 }]);
  await expect(shopStaff.restock(orderId, [{ documentId: mug, quantity: 4 }])).rejects.toMatchObject({
    status: 400,
  });
  expect(await shopStaff.activity(orderId)).toMatchObject({ refundable: 20, restockable: [{ quantity: 3 }] });

  await shopStaff.fulfil(orderId);
  expect(await shopStaff.refund(orderId, { restock: true })).toMatchObject({
    status: "refunded",
    amountRefunded: 50,
  });
  await expect(shopStaff.refund(orderId)).rejects.toMatchObject({ status: 409 });
  await shopStaff.restock(orderId);
  await deliver(eventOf("checkout.session.completed", stripe.change(session)));
  expect([await shopStaff.stock(mug), await site.orderOf(session)]).toMatchObject([
    { inventory: 5 },
    { status: "refunded" },
  ]);

  await deliver(eventOf("refund.failed", stripe.change("re_3")));
  await deliver(eventOf("refund.updated", stripe.change("re_3")));
  expect(await site.orderOf(session)).toMatchObject({
    status: "fulfilled",
    amountRefunded: 30,
    flags: ["refund-failed"],
  });
});

test("orders are searched, exported safely, and summed by the day where the editor is", async () => {
  const site = await createStripeShop();
  const { shopStaff } = site.staff;
  const mug = await site.addProduct({ price: 0.7 });
  const name = '=HYPERLINK("x"),\nand more';
  await buy(site, { [mug]: 1 }, undefined, { customer_details: { name, email: "odd@example.com" } });
  site.passDays(2);
  const { completedAt } = await site.orderOf(await buy(site, { [mug]: 2 }));
  await site.browser().checkOut({ [mug]: 1 });

  const { body, headers } = await site.http.get(
    shopStaff.exportPath({ _q: "odd@example", filters: { status: "paid" } }),
  );
  expect(headers.get("content-type")).toContain("text/csv");
  expect(body.split("\r\n")).toEqual([
    expect.stringContaining('"reference","status"'),
    expect.stringContaining(`"'=HYPERLINK(""x""),\nand more","1 × Mug","usd",0.7`),
    "",
  ]);

  const { days, total } = await shopStaff.revenue({ days: 3, timeZone: "Pacific/Kiritimati" });
  expect([total, ...days.map(({ revenue }) => revenue)]).toEqual([2.1, 0.7, 0, 1.4]);
  expect(days[2]?.date).toBe(
    new Date(Date.parse(completedAt ?? "") + 14 * 3600_000).toISOString().slice(0, 10),
  );
  await expect(shopStaff.revenue({ timeZone: "Mars" })).rejects.toMatchObject({ status: 400 });
});
