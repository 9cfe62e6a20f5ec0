import type { Locator, Page } from "@playwright/test";
import type { Article, Client, Data } from "../../lib/client";
import { expect } from "../support/fixtures";

export const DRAFT = { status: "draft" } as const;

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function field(within: Page | Locator, name: string): Locator {
  return within.getByRole("textbox", { name, exact: true });
}

export function picker(page: Page, name: string): Locator {
  return page.getByRole("combobox", { name, exact: true });
}

export function toast(page: Page, text: string | RegExp): Locator {
  return page.locator(".Toastify__toast").filter({ hasText: text });
}

/** Checks that a toast says `text`, then clears it out of the way. */
export async function expectToast(page: Page, text: string | RegExp) {
  await button(toast(page, text), "Dismiss").click();
  await expect(toast(page, text)).toHaveCount(0);
}

export function navLink(page: Page, name: string): Locator {
  return page.getByRole("navigation", { name: "Studio" }).getByRole("link", { name });
}

export async function expectCounts(page: Page, { articles, bin }: { articles: number; bin: number }) {
  await expect(navLink(page, "Articles")).toHaveText(`Articles ${articles}`);
  await expect(navLink(page, "Bin")).toHaveText(`Bin ${bin}`);
}

export function articleLinks(page: Page): Locator {
  return page.getByRole("table", { name: "Articles" }).getByRole("link");
}

export async function choose(page: Page, label: string, typed: string, option = typed) {
  await picker(page, label).fill(typed);
  await page.getByRole("option", { name: option, exact: true }).click();
}

/** Replaces a field's text by keyboard. `fill` can lose its selection to a rich editor that is taking the focus. */
export async function retype(page: Page, name: string, text: string) {
  await field(page, name).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export function saveState(page: Page): Locator {
  return page.getByRole("status", { name: "Save state" });
}

export async function expectSaved(page: Page) {
  await expect(saveState(page)).toHaveText("Saved");
}

export async function openNewDraft(page: Page, api: Client, data: Data): Promise<Article> {
  const article = await api.collection("articles").create(data, DRAFT);
  await page.goto(`/admin/articles/${article.documentId}`);
  return article;
}
