import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, expectAccessible, test as base } from "../support/fixtures";
import { addToCart, cartLink, expectStock } from "./shop";

/** Stands in for Stripe.js. Its form shows what it was given. */
const STRIPE_JS = `window.Stripe = (key) => ({
  createEmbeddedCheckoutPage: async ({ fetchClientSecret }) => {
    const secret = await fetchClientSecret();
    return { mount: (holder) => holder.append("Form for " + key + " and " + secret), destroy() {} };
  },
});`;

const test = base.extend({
  // Stripe's API, as far as opening and closing one Session goes.
  settings: async ({}, use) => {
    const session = {
      id: "cs_test_1",
      client_secret: "cs_test_1_secret",
      status: "open",
      payment_status: "unpaid",
    };
    const stripe = createServer((request, response) => {
      if (request.url?.endsWith("/expire")) session.status = "expired";
      response.setHeader("Content-Type", "application/json").end(JSON.stringify(session));
    });
    await once(stripe.listen(0, "127.0.0.1"), "listening");
    await use({
      STRIPE_API_URL: `http://127.0.0.1:${(stripe.address() as AddressInfo).port}`,
      STRIPE_CHECKOUT: "embedded",
      STRIPE_SECRET_KEY: "sk_test_1",
      STRIPE_PUBLISHABLE_KEY: "pk_test_1",
      STRIPE_WEBHOOK_SECRET: "whsec_1",
    });
    stripe.close();
  },
});

test("the embedded form is mounted in the checkout's page, and no other page asks for Stripe's script", async ({
  page,
  api,
}) => {
  const askedFrom = new Set<string>();
  let isBlocked = true;
  await page.route("https://js.stripe.com/**", (route) => {
    askedFrom.add(new URL(page.url()).pathname);
    return isBlocked ? route.abort() : route.fulfill({ contentType: "text/javascript", body: STRIPE_JS });
  });
  const pin = await api.collection("products").create({ name: "Enamel pin", price: 4, inventory: 3 });
  await addToCart(page, pin, 1);
  await cartLink(page).click();
  await page.getByRole("button", { name: "Checkout" }).click();

  await expect(page.getByText("The payment form could not be loaded")).toBeVisible();
  isBlocked = false;
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("Form for pk_test_1 and cs_test_1_secret")).toBeVisible();
  await expectAccessible(page);
  await expectStock(api, pin, { inventory: 3, held: 1 });

  await page.getByRole("link", { name: "Back to the cart" }).click();
  await expectStock(api, pin, { inventory: 3, held: 0 });
  expect([...askedFrom]).toEqual(["/checkout"]);
});
