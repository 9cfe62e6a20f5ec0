import { expect, test } from "vitest";
import { sql } from "@/lib/cms";
import { addMember } from "@/lib/testing/members";
import { itemsOf } from "@/lib/testing/shop";
import { createStripeShop } from "@/lib/testing/stripe";

const CREATE = "/api/checkout/create-session";

test("a bad cart gets a 400 that says why, and reaches neither the stock nor Stripe", async () => {
  const site = await createStripeShop();
  const [mug, binned] = [await site.addProduct(), await site.addProduct()];
  await site.http.delete(`/api/products/${binned}`);
  const draft = await site.http.create("/api/products", { name: "Draft", price: 5 }, { status: "draft" });
  const free = await site.http.create("/api/articles", { name: "Free" });
  const paid = await site.http.create("/api/articles", { name: "Paid", price: 0.2 });
  const dear = await site.addProduct({ price: 600_000 });
  const one = (documentId: unknown, quantity: unknown = 1): object => ({ items: [{ documentId, quantity }] });

  const carts: [object, string][] = [
    ...[0, -1, 1.5, 1000, "2", null].map((quantity): [object, string] => [
      one(mug, quantity),
      "from 1 to 999",
    ]),
    ...["unknown", draft, binned, free].map((id): [object, string] => [one(id), `${id} is for sale`]),
    [{ items: [] }, "The cart is empty."],
    [{}, "items must be a list"],
    [one({ $ne: "" }), "needs the documentId"],
    [{ items: [...itemsOf({ [mug]: 999 }), ...itemsOf({ [mug]: 1 })] }, "add up to too many"],
    [{ items: Array(101).fill({ documentId: mug, quantity: 1 }) }, "at most 100 lines"],
    [{ ...one(mug), customerEmail: "nobody" }, "customerEmail"],
    [one(paid, 2), "quantity must be 1"],
    [one(paid), "at least $0.50"],
    [one(dear, 2), "at most $999,999.99"],
  ];
  for (const path of [CREATE, "/api/payments/create-intent"]) {
    for (const [body, reason] of carts) {
      const { status, error } = await site.anonymous.send("POST", path, { body });
      expect([status, error.message]).toEqual([400, expect.stringContaining(reason)]);
    }
  }
  expect([site.stripe.calls, await site.staff.collection("orders").count()]).toEqual([[], 0]);
});

test("checkouts are limited for an address, a guest's email and a member, each by itself", async () => {
  const site = await createStripeShop();
  const items = itemsOf({ [await site.addProduct({ price: 0.01 })]: 1 });
  const { http: member } = await addMember(site, "reader");
  // The total is too small, so a request that is let in gets a 400 and makes no order.
  async function start(address: string, customerEmail: string, headers = {}): Promise<string> {
    const init = { method: "POST", headers, body: JSON.stringify({ items, customerEmail }) };
    const { error } = await (await site.browser(address).open(CREATE, init)).json();
    return `${error.status} ${error.message}`;
  }
  const buyers = {
    address: (other: string) => start("home", `${other}@example.com`),
    email: (other: string) => start(other, "Guest@example.com"),
    member: (other: string) => start(other, `${other}@example.com`, member.credentials),
  };
  for (const buyer of Object.values(buyers)) expect(await buyer("first")).toMatch(/^400/);
  await site.ctx.db.run(sql`update masthead_attempts set count = 119`);
  for (const [kind, buyer] of Object.entries(buyers)) {
    expect(await buyer("second")).toMatch(/^400/);
    expect(await buyer("third")).toMatch(kind === "address" ? /^429.*one address/ : /^429.*one account/);
  }
  expect(await start("third", "guest@example.com")).toMatch(/^429/);
});

test("the addresses of one IPv6 network share their number of open checkouts", async () => {
  const site = await createStripeShop({ settings: { SHOP_MAX_OPEN_CHECKOUTS: "1" } });
  const cart = { [await site.addProduct()]: 1 };
  await site.browser("2001:db8:0:1::1").checkOut(cart);
  await expect(site.browser("2001:db8:0:1::2").checkOut(cart)).rejects.toMatchObject({ status: 429 });
  await site.browser("2001:db8:0:2::1").checkOut(cart);
});
