import { expect, test } from "vitest";
import { itemsOf } from "@/lib/testing/shop";
import { createStripeShop, eventOf } from "@/lib/testing/stripe";

const CREATE = "/api/checkout/create-session";

test("of 30 buyers at once for 5 units, 5 get a Session and 25 a 409", async () => {
  const site = await createStripeShop();
  const [spare, mug] = [await site.addProduct({ inventory: 100 }), await site.addProduct()];
  const body = { items: itemsOf({ [spare]: 1, [mug]: 1 }) };
  const answers = await Promise.all(
    Array.from({ length: 30 }, () => site.anonymous.send("POST", CREATE, { body })),
  );

  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(5).fill(200), ...Array(25).fill(409)]);
  expect(answers.find(({ status }) => status === 409)?.error.details).toEqual({
    documentId: mug,
    available: 0,
  });
  expect(await site.staff.shopStaff.stock(mug)).toEqual({ inventory: 5, held: 5, available: 0 });
  expect(await site.staff.shopStaff.stock(spare)).toMatchObject({ held: 5 });
  expect([site.stripe.calls.length, await site.staff.collection("orders").count()]).toEqual([5, 5]);
});

test("a browser replaces its own checkout, and going back frees the units unless they were paid for", async () => {
  const site = await createStripeShop({ settings: { SHOP_MAX_OPEN_CHECKOUTS: "2" } });
  const last = await site.addProduct({ inventory: 1 });
  const [buyer, other] = [site.browser(), site.browser()];
  const availableTo = async ({ shop }: typeof buyer): Promise<unknown> =>
    (await shop.quote(itemsOf({ [last]: 1 }))).lines[0]?.available;

  const first = await buyer.checkOut({ [last]: 1 });
  expect([await availableTo(buyer), await availableTo(other)]).toEqual([1, 0]);
  await expect(buyer.checkOut({ [last]: 0 })).rejects.toMatchObject({ status: 400 });
  await other.shop.abandon();
  expect(await site.orderOf(first)).toMatchObject({ status: "pending" });

  const [second, third] = await Promise.all([buyer.checkOut({ [last]: 1 }), buyer.checkOut({ [last]: 1 })]);
  const statuses = [first, second, third].map((id) => site.stripe.objects.get(id)?.status);
  expect(statuses.sort()).toEqual(["expired", "expired", "open"]);
  expect(await site.orderOf(first)).toMatchObject({ status: "canceled", cancelReason: "replaced" });

  await buyer.shop.abandon();
  const byLink = await site.orderOf(await other.checkOut({ [last]: 1 }));
  await site.browser().shop.abandon(byLink.documentId);
  await site.deliver(eventOf("checkout.session.expired", site.stripe.change(byLink.stripeSessionId ?? "")));
  expect(await site.staff.shopStaff.stock(last)).toEqual({ inventory: 1, held: 0, available: 1 });

  const paid = await buyer.checkOut({ [last]: 1 });
  site.stripe.complete(paid);
  await buyer.shop.abandon();
  expect(await site.orderOf(paid)).toMatchObject({ status: "paid" });

  const endless = { [await site.addProduct({ inventory: null })]: 1 };
  const neighbour = site.browser("203.0.113.7");
  await neighbour.checkOut(endless);
  await site.browser("203.0.113.7").checkOut(endless);
  await expect(site.browser("203.0.113.7").checkOut(endless)).rejects.toMatchObject({ status: 429 });
  await expect(Promise.all([neighbour.checkOut(endless), other.checkOut(endless)])).resolves.toHaveLength(2);
});
