import { expect, test } from "vitest";
import { createTestShop, itemsOf } from "@/lib/testing/shop";
import { eventOf, signed } from "@/lib/testing/stripe";

test("with no secret known, no event is taken", async () => {
  const site = await createTestShop({ settings: { STRIPE_SECRET_KEY: "sk_test_1" } });
  const payload = JSON.stringify(eventOf("customer.created", {}));
  for (const secret of ["undefined", "whsec_"])
    expect((await site.postWebhook(signed(payload, { secret }))).status).toBe(400);
  expect((await site.staff.shopStaff.setup()).problems).toEqual([
    expect.stringContaining("STRIPE_WEBHOOK_SECRET"),
  ]);
});

test.each<[Record<string, string>, number, number]>([
  [{}, 200, 503],
  [{ TEST_PAYMENTS: "on", HOST: "0.0.0.0" }, 200, 200],
  [{ TEST_PAYMENTS: "off" }, 503, 503],
])("with %j, a checkout gets %i directly and %i through a proxy", async (settings, direct, proxied) => {
  const site = await createTestShop({ settings });
  const body = { items: itemsOf({ [await site.addProduct({ inventory: null })]: 1 }) };
  const start = (headers: Record<string, string>) =>
    site.anonymous.send("POST", "/api/checkout/create-session", { body, headers });
  const first = await start({});
  expect(first.status).toBe(direct);

  const signs = {
    "X-Forwarded-For": "203.0.113.7",
    Forwarded: "for=x",
    "Fly-Client-IP": "203.0.113.7",
    Host: "shop.example.com",
    Origin: "https://shop.example.com",
  };
  for (const [name, value] of Object.entries(signs)) {
    const headers = { [name]: value };
    expect((await start(headers)).status, name).toBe(proxied);
    const page = await site.anonymous.send("GET", `/api/_test-payments/${first.body.sessionId}`, { headers });
    expect(page.status).toBe(direct === 200 ? proxied : 404);
  }
});
