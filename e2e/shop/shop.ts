import type { Page } from "@playwright/test";
import type { Client, Product } from "../../lib/client";
import { expect } from "../support/fixtures";

export const BUYER = "reader@example.com";
export const CARDS = { good: "4242 4242 4242 4242", declined: "4000 0000 0000 0002" };

export function title(page: Page) {
  return page.getByRole("heading", { level: 1 });
}

export function cartLink(page: Page) {
  return page.getByRole("banner").getByRole("link", { name: "Cart" });
}

export async function addToCart(page: Page, { slug }: Product, quantity: number) {
  await page.goto(`/shop/${slug}`);
  await page.getByRole("spinbutton", { name: "Quantity" }).fill(String(quantity));
  await page.getByRole("button", { name: "Add to cart" }).click();
  await expect(page.getByText(`${quantity} in your cart`)).toBeVisible();
}

export async function checkOut(page: Page) {
  await page.getByRole("button", { name: "Checkout" }).click();
  await expect(page).toHaveURL(/_test-payments/);
}

/** Fills in the test payment page. */
export async function pay(page: Page, card = CARDS.good) {
  await page.getByLabel("Email").fill(BUYER);
  await page.getByLabel("Card number").fill(card);
  await page.getByRole("button", { name: /^Pay \$/ }).click();
}

export async function expectStock(
  api: Client,
  { documentId }: Product,
  level: { inventory: number; held: number },
) {
  await expect.poll(() => api.shopStaff.stock(documentId)).toMatchObject(level);
}
