import { readFile } from "node:fs/promises";
import { button, expectToast, field, navLink } from "../studio/studio";
import { expect, expectAccessible, test } from "../support/fixtures";
import { BUYER, expectStock, pay, title } from "./shop";

test("an editor stocks a product, then finds, fulfils, refunds and exports its order", async ({
  page,
  api,
  signInAs,
}) => {
  const dialog = page.getByRole("dialog");
  const atlas = await api.collection("products").create({ name: "Pocket atlas", price: 12.5 });
  await signInAs("editor");
  await page.goto("/admin/products");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Pocket atlas" }).click();
  const stock = page.getByRole("region", { name: "Stock" });
  await button(stock, "Count stock").click();
  await dialog.getByLabel("Units on hand").fill("10");
  await page.keyboard.press("Enter");
  await expectToast(page, "10 units on hand.");
  await expect(stock).toContainText("On hand10");
  await expectAccessible(page);

  await test.step("a sale while the form is open is not undone by saving it", async () => {
    const buyer = await page.context().newPage();
    const session = await api.shop.createSession({ items: [{ documentId: atlas.documentId, quantity: 2 }] });
    await buyer.goto("url" in session ? session.url : "");
    await pay(buyer);
    await expect(title(buyer)).toHaveText("Thank you");
    await buyer.close();
    await api.shop.createSession({
      items: [{ documentId: atlas.documentId, quantity: 1 }],
      customerEmail: "slow@example.com",
    });
    await field(page, "SKU").fill("AT-1");
    await expect
      .poll(() => api.collection("products").findOne(atlas.documentId, { status: "draft" }))
      .toMatchObject({ sku: "AT-1" });
    await expectStock(api, atlas, { inventory: 8, held: 1 });
  });

  await navLink(page, "Home").click();
  await expect(page.getByRole("link", { name: "1 order to fulfil" })).toBeVisible();
  await navLink(page, "Orders").click();
  const orders = page.getByRole("table", { name: "Orders" }).locator("tbody tr");
  await expect(orders).toHaveText([/Pending.*\$12\.50/, /Paid.*\$25\.00/]);
  await expectAccessible(page);
  await page.getByRole("searchbox").fill(BUYER);
  await expect(orders).toHaveText([/Paid/]);
  await page.getByLabel("To", { exact: true }).fill("2020-01-01");
  await button(page, "Clear search and filters").click();
  await expect(orders).toHaveCount(2);
  await page.getByLabel("Status").selectOption("Paid");
  await expect(orders).toHaveText([/Paid/]);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export CSV" }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).trim().split("\n");
  expect(lines.slice(1)).toEqual([expect.stringContaining(BUYER)]);

  await orders.getByRole("link").click();
  await button(page, "Mark as fulfilled").click();
  await expectToast(page, /Order .* fulfilled/);
  await field(page, "Note for staff").fill("One arrived torn.");
  await button(page, "Save note").click();
  await expectToast(page, "Note saved.");
  await button(page, "Refund").click();
  await dialog.getByLabel("Amount in USD").fill("26");
  await button(dialog, "Refund $26.00").click();
  await expect(dialog.getByRole("alert")).toContainText("25");
  await expectAccessible(page);
  await dialog.getByLabel("Amount in USD").fill("5");
  await page.keyboard.press("Enter");
  await expectToast(page, "$5.00 refunded.");
  await expect(page.getByText("Partly refunded")).toBeVisible();
  await api.collection("orders").update(page.url().split("/").at(-1) ?? "", { needsAttention: true });
  await button(page, "Restock").click();
  await dialog.getByLabel("Pocket atlas").fill("1");
  await page.keyboard.press("Enter");
  await expectToast(page, "1 unit put back in stock.");
  await expect(page.getByText("This order needs attention")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Mark as resolved").click();
  await expectToast(page, "marked as resolved");
  await expect(page.getByText(/needs attention/i)).toHaveCount(0);

  await navLink(page, "Home").click();
  await expect(page.getByRole("region", { name: "Revenue" })).toContainText("$20.00 1 test order");
  await expect(
    page.getByRole("table", { name: "Revenue by day" }).getByRole("row", { name: "$20.00" }),
  ).toHaveCount(1);
  await expectAccessible(page);

  await test.step("its payment is listed, and leads back to it", async () => {
    await navLink(page, "Payments").click();
    const payments = page.getByRole("table", { name: "Payments" }).locator("tbody tr");
    await expect(payments).toHaveText([/Succeeded.*Partly refunded.*\$25\.00/]);
    await expectAccessible(page);
    await page.getByLabel("Status").selectOption("Order missing");
    await button(page, "Clear search and filters").click();
    await payments.getByRole("link", { name: BUYER }).click();
    await expect(title(page)).toHaveText("Payment of $25.00");
    await expect(page.getByRole("region", { name: "Payment" })).toContainText("Refunded$5.00");
    await expectAccessible(page);
    await page.getByRole("region", { name: "Order" }).getByRole("link").click();
    await expect(field(page, "Note for staff")).toHaveValue("One arrived torn.");
  });

  await navLink(page, "Stripe").click();
  await expect(page.getByText("Stripe is not set up")).toBeVisible();
  await button(page, "Retry checkout.session.completed").click();
  await expectToast(page, "was handled again");
  await expectAccessible(page);
  await page.getByRole("row", { name: "checkout.session.completed" }).getByRole("link").click();

  await button(page, "Refund").click();
  await dialog.getByLabel("Put 1 unit back in stock").check();
  await button(dialog, "Refund $20.00").click();
  await expectToast(page, "$20.00 refunded.");
  await expect(button(page, "Refund")).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Timeline" })).toContainText(/\$20\.00.*\$5\.00.*fulfilled/i);
  await expect(field(page, "Note for staff")).toHaveValue("One arrived torn.");

  await page.getByRole("link", { name: "Pocket atlas" }).click();
  await button(stock, "Ledger").click();
  await expect(dialog.locator("tbody tr")).toHaveText([
    /Put back.*\+110$/,
    /Put back.*\+19$/,
    /Held.*\+18$/,
    /Sold.*-2-28$/,
    /Held.*\+210$/,
    /Counted.*\+1010$/,
  ]);
  await expectAccessible(page);
});
