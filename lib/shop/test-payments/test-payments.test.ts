import { expect, test } from "vitest";
import { createTestShop, itemsOf, payOnTestPage } from "@/lib/testing/shop";

test("with no key, a buyer is declined, pays, gets a receipt and is refunded", async () => {
  const site = await createTestShop({ settings: { SHOP_SHIPPING_RATES: "Standard=4,Express=9.50" } });
  const mug = await site.addProduct({ name: "Mug <b>" });
  const buyer = site.browser();
  const id = await buyer.checkOut({ [mug]: 2 });
  const page = await (await buyer.open(`/api/_test-payments/${id}`)).text();
  expect(page).toContain("This is a test.");
  expect(page).toContain("Mug &lt;b&gt;");

  const attempt = async (form: Record<string, string>): Promise<string> =>
    (await payOnTestPage(buyer, id, form)).text();
  expect(await attempt({ card: "4000 0000 0000 0002" })).toMatch(/role="alert"[^>]*>Your card was declined/);
  expect(await attempt({ card: "1234 5678 1234 5678" })).toContain("not a test card");
  expect(await attempt({ email: "" })).toContain("Enter an email address");
  expect(await site.mails()).toEqual([]);
  expect(await site.orderOf(id)).toMatchObject({ status: "pending", test: true });

  for (const response of [await payOnTestPage(buyer, id, { rate: "1" }), await payOnTestPage(buyer, id)])
    expect(response.headers.get("location")).toBe(`http://127.0.0.1/order/success?session_id=${id}`);
  expect(await site.mails()).toEqual([expect.stringContaining("Shipping: $9.50\nTotal paid: $34.50")]);
  const order = await site.orderOf(id);
  expect(order).toMatchObject({
    status: "paid",
    total: 34.5,
    flags: [],
    shippingAddress: { city: "Testville" },
  });

  const { shopStaff } = site.staff;
  await shopStaff.refund(order.documentId, { amount: 4.5 });
  await shopStaff.refund(order.documentId, { restock: true });
  await site.mails();
  expect(await site.orderOf(id)).toMatchObject({ status: "refunded", amountRefunded: 34.5 });
  expect(await shopStaff.stock(mug)).toEqual({ inventory: 5, held: 0, available: 5 });
  const applied = (await shopStaff.events()).data.filter(({ status }) => status === "applied");
  expect(applied.map(({ type }) => type)).toEqual(
    expect.arrayContaining(["checkout.session.completed", "refund.created", "charge.refunded"]),
  );
});

test("a bank transfer waits for its answer, an abandoned page takes nothing, and an intent can be paid", async () => {
  const site = await createTestShop();
  const mug = await site.addProduct();
  const buyer = site.browser();
  for (const [action, state] of Object.entries({ "bank-refuses": "failed", "bank-pays": "paid" })) {
    const id = await buyer.checkOut({ [mug]: 1 });
    await payOnTestPage(buyer, id, { action: "bank" });
    expect(await buyer.shop.order(id)).toMatchObject({ state: "waiting", placed: true });
    await payOnTestPage(buyer, id, { action });
    await site.mails();
    expect(await buyer.shop.order(id)).toMatchObject({ state });
  }

  const abandoned = await buyer.checkOut({ [mug]: 1 });
  await buyer.shop.abandon();
  await payOnTestPage(buyer, abandoned);
  expect(await (await buyer.open(`/api/_test-payments/${abandoned}`)).text()).toContain("nothing was paid");

  const body = { items: itemsOf({ [mug]: 2 }) };
  const intent = await site.anonymous.send("POST", "/api/payments/create-intent", { body });
  await payOnTestPage(buyer, intent.body.paymentIntentId);
  await site.mails();
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 2, held: 0, available: 2 });
});
