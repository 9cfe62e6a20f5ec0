import type { Page } from "@playwright/test";
import { expect } from "../support/fixtures";

/** The headlines of the stories that a list shows. */
export function headlines(page: Page) {
  return page.getByRole("main").getByRole("article").getByRole("heading", { level: 2 });
}

/** Fetches an XML file, has the browser's strict parser read it, and answers the text of each match. */
export async function readXml(page: Page, path: string, selector: string) {
  const response = await page.request.get(path);
  expect(response.status()).toBe(200);
  expect(response.headers()["content-type"]).toMatch(/xml; charset=utf-8$/);
  return page.evaluate(
    ({ text, selector }) => {
      const document = new DOMParser().parseFromString(text, "application/xml");
      const fault = document.querySelector("parsererror");
      if (fault) throw new Error(fault.textContent);
      return [...document.querySelectorAll(selector)].map((element) => element.textContent);
    },
    { text: await response.text(), selector },
  );
}

export async function expectNotFound(page: Page, path: string) {
  expect((await page.goto(path))?.status(), path).toBe(404);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
}
