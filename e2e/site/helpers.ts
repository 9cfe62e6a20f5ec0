import type { Page } from "@playwright/test";
import { expect } from "../support/fixtures";
import type { Server } from "../support/server";

export async function saveSite(page: Page, server: Server, data: object) {
  const token = await server.arrange(["token", "create", "--name", "Settings", "--type", "full-access"]);
  const headers = { Authorization: `Bearer ${token}` };
  await page.request.put("/api/site-setting", { headers, data: { data }, failOnStatusCode: true });
}

/** The headlines of the stories that a list shows. */
export function headlines(page: Page) {
  return page.getByRole("main").getByRole("article").getByRole("heading", { level: 2 });
}

function textsIn(page: Page, source: { text: string; type: DOMParserSupportedType; selector: string }) {
  return page.evaluate(({ text, type, selector }) => {
    const document = new DOMParser().parseFromString(text, type);
    const fault = document.querySelector("parsererror");
    if (fault) throw new Error(fault.textContent);
    return [...document.querySelectorAll(selector)].map((element) => element.textContent);
  }, source);
}

/** Fetches an XML file, has the browser's strict parser read it, and answers the text of each match. */
export async function readXml(page: Page, path: string, selector: string) {
  const response = await page.request.get(path);
  expect(response.status()).toBe(200);
  expect(response.headers()["content-type"]).toMatch(/xml; charset=utf-8$/);
  return textsIn(page, { text: await response.text(), type: "application/xml", selector });
}

/** Reads a page as the server sent it, with no script run, and answers the text of each match. */
export async function readHtml(page: Page, path: string, selector: string, status = 200) {
  const response = await page.request.get(path);
  expect(response.status(), path).toBe(status);
  return textsIn(page, { text: await response.text(), type: "text/html", selector });
}

export async function expectNotFound(page: Page, path: string) {
  expect(await readHtml(page, path, "title, main h1", 404), path).toEqual([
    "Page not found",
    "Page not found",
  ]);
}
