import { readHtml, readXml } from "../site/helpers";
import { expect, expectAccessible, test } from "../support/fixtures";
import { addToCart, BUYER, CARDS, cartLink, checkOut, expectStock, pay, title } from "./shop";

const ATLAS = {
  name: "Pocket atlas",
  price: 12.5,
  inventory: 5,
  sku: "AT-1",
  description: "Maps of **every** coast.",
};

test("a reader fills a cart, is told what changed, is declined, and then pays @phone", async ({
  page,
  api,
  server,
}) => {
  const products = api.collection("products");
  const atlas = await products.create(ATLAS);
  const print = await products.create({ name: "Tide print", price: 30 });
  const pin = await products.create({ name: "Enamel pin", price: 4, inventory: 1 });
  await products.create({ name: "Unfinished", price: 1 }, { status: "draft" });

  await page.goto("/shop");
  await expect(page.getByRole("article")).toHaveText([
    "Enamel pin$4.00",
    "Tide print$30.00",
    "Pocket atlas$12.50",
  ]);
  await expectAccessible(page);
  const url = `${server.url}/shop/pocket-atlas`;
  expect(await readXml(page, "/sitemap.xml", "loc")).toEqual(
    expect.arrayContaining([`${server.url}/shop`, url]),
  );
  const [data = ""] = await readHtml(page, url, 'script[type="application/ld+json"]');
  expect(JSON.parse(data)).toMatchObject({
    "@type": "Product",
    description: "Maps of every coast.",
    offers: { url, price: 12.5, priceCurrency: "USD", availability: "https://schema.org/InStock" },
  });

  await addToCart(page, print, 1);
  await addToCart(page, pin, 1);
  await addToCart(page, atlas, 4);
  await expect(page).toHaveTitle("Pocket atlas · Masthead");
  await expect(cartLink(page)).toHaveText("Cart 6");
  await expectAccessible(page);
  await page.getByRole("link", { name: "View cart" }).click();
  const summary = page.getByRole("region", { name: "Summary" });
  await expect(summary).toContainText("Subtotal $84.00");

  await products.update(atlas.documentId, { price: 15, slug: "atlas" });
  await api.shopStaff.adjustStock(atlas.documentId, { change: -2 });
  await api.shopStaff.adjustStock(pin.documentId, { change: -1 });
  await products.moveToBin(print.documentId);
  await page.getByRole("button", { name: "Checkout" }).click();
  await expect(summary.getByRole("alert")).toContainText("Something in your cart has just changed");
  await expect(summary).toContainText("Subtotal $45.00");
  await page.reload();
  await expect(page.getByRole("list", { name: "Cart" }).getByRole("status")).toHaveText([
    "This is no longer for sale.",
    "This has sold out since you chose it.",
    "The price has changed from $12.50 to $15.00.Only 3 left in stock, so you get 3 instead of 4.",
  ]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove Tide print" }).click();
  await page.getByRole("button", { name: "One fewer" }).click();
  await expect(summary).toContainText("Subtotal $30.00");

  await checkOut(page);
  await pay(page, CARDS.declined);
  await expect(page.getByRole("alert")).toContainText("declined");
  await expectAccessible(page);
  await expectStock(api, atlas, { inventory: 3, held: 2 });
  await pay(page);
  await expect(title(page)).toHaveText("Thank you");
  await expect(page.getByRole("region", { name: "Your order" })).toContainText(
    /Pocket atlas × 2.*Total\$30\.00/,
  );
  await expect(cartLink(page)).toHaveText("Cart");
  await expectAccessible(page);
  await expectStock(api, atlas, { inventory: 1, held: 0 });
  expect((await api.collection("orders").find()).data).toMatchObject([
    { status: "paid", total: 30, customerEmail: BUYER },
  ]);

  const receipt = page.url();
  await addToCart(page, atlas, 1);
  await expect(page, "a product's old address redirects").toHaveURL("/shop/atlas");
  await page.goto(receipt);
  await expect(cartLink(page), "an old order leaves a new cart alone").toHaveText("Cart 1");
  expect(await readHtml(page, `${receipt}0`, "h1", 404)).toEqual(["Order not found"]);
});

test("leaving a checkout frees its units, and a delayed payment is followed to its end", async ({
  page,
  api,
  context,
}) => {
  const atlas = await api.collection("products").create({ ...ATLAS, inventory: 2 });
  await addToCart(page, atlas, 2);
  await cartLink(page).click();

  for (const leave of [() => page.getByRole("link", { name: "Back" }).click(), () => page.goBack()]) {
    await checkOut(page);
    await expectStock(api, atlas, { inventory: 2, held: 2 });
    await leave();
    await expect(page.getByText("Your checkout was not completed")).toBeVisible();
    await expect(page.getByRole("spinbutton")).toHaveValue("2");
    await expectStock(api, atlas, { inventory: 2, held: 0 });
  }

  await checkOut(page);
  const bank = await context.newPage();
  const paymentPage = page.url();
  await page.getByLabel("Email").fill(BUYER);
  await page.getByRole("button", { name: "Use a bank transfer" }).click();
  await expect(title(page)).toHaveText("Waiting for your bank");
  await expect(cartLink(page)).toHaveText("Cart");
  await bank.goto(paymentPage);
  await bank.getByRole("button", { name: "The bank refuses" }).click();
  await expect(title(page)).toHaveText("The payment failed");
  await expectStock(api, atlas, { inventory: 2, held: 0 });
  await page.getByRole("link", { name: "Back to the shop" }).click();
  await cartLink(page).click();
  await expect(page.getByRole("heading", { name: "Your cart is empty" })).toBeVisible();
  await expectAccessible(page);

  await test.step("through a proxy, the shop is not set up", async () => {
    await addToCart(page, atlas, 1);
    await page.setExtraHTTPHeaders({ "X-Forwarded-For": "203.0.113.7" });
    for (const path of [`/shop/${atlas.slug}`, "/cart"]) {
      await page.goto(path);
      await expect(page.getByText("The shop is not set up")).toBeVisible();
      await expect(page.getByRole("button", { name: /Add to cart|Checkout/ })).toHaveCount(0);
    }
  });
});
