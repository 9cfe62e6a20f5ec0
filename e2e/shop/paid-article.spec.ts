import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { readHtml } from "../site/helpers";
import { expect, expectAccessible, test } from "../support/fixtures";
import { BUYER, pay, title } from "./shop";

const SECRET = "The keeper had gone ashore.";

async function mailedLinks(dataDir: string): Promise<string[]> {
  const folder = join(dataDir, "mail");
  const names = await readdir(folder).catch(() => []);
  const mails = await Promise.all(names.sort().map((name) => readFile(join(folder, name), "utf8")));
  return mails.flatMap((mail) => /http\S+\/api\/\S+/.exec(mail)?.[0] ?? []);
}

/** The gzipped size of every script that opening `path` fetches. */
async function scriptBytes(page: Page, path: string): Promise<number> {
  await page.goto(path, { waitUntil: "networkidle" });
  const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const scripts = urls.filter((url) => new URL(url).pathname.endsWith(".js"));
  const bodies = await Promise.all(scripts.map(async (url) => (await page.request.get(url)).body()));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

test("a reader buys an article, reads it here and on another device, and loses it with a refund", async ({
  page,
  api,
  browser,
  request,
  server,
}) => {
  const articles = api.collection("articles");
  await articles.create({ name: "Dark lamp", excerpt: "Why the light failed.", content: SECRET, price: 3 });
  await articles.create({ name: "Free", content: "For everyone." });
  await api.collection("products").create({ name: "Pin", price: 4 });
  for (const path of ["/", "/articles/dark-lamp", "/articles/free", "/feed.xml", "/search?q=lamp"]) {
    expect(await (await request.get(path)).text(), path).not.toContain("ashore");
  }

  expect(await scriptBytes(page, "/articles/free")).toBe(0);
  const paywallBytes = await scriptBytes(page, "/articles/dark-lamp");
  expect(paywallBytes).toBeGreaterThan(0);
  expect(paywallBytes).toBeLessThan(150_000);
  await expect(page.getByRole("main").getByText("Why the light failed.")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Buy for $3.00" }).click();
  await pay(page);
  await expect(title(page)).toHaveText("Thank you");
  await page.getByRole("link", { name: "Read “Dark lamp”" }).click();
  await expect(page.getByText(SECRET)).toBeVisible();
  expect((await page.request.get("/articles/dark-lamp")).headers()["cache-control"]).toContain("private");

  const other = await browser.newPage({ baseURL: server.url });
  const [asBuyer, asStranger] = await Promise.all(
    [page, other].map((each) => readHtml(each, "/articles/free", "body > div")),
  );
  expect(asBuyer, "a free article's page is the same for everyone").toEqual(asStranger);
  await other.goto("/articles/dark-lamp");
  await other.getByText("Already bought it?").click();
  await other.getByRole("textbox", { name: "The address that you paid with" }).fill(BUYER);
  await other.getByRole("button", { name: "Mail my link" }).click();
  await expect(other.getByText("its link is on the way")).toBeVisible();
  await expect.poll(() => mailedLinks(server.dataDir), "the receipt, and the mail asked for").toHaveLength(2);
  const [link = ""] = await mailedLinks(server.dataDir);
  await other.goto(link);
  await expect(other.getByText(SECRET)).toBeVisible();

  const [order] = (await api.collection("orders").find()).data;
  await api.shopStaff.refund(order?.documentId ?? "");
  await page.reload();
  await expect(page.getByRole("button", { name: "Buy for $3.00" })).toBeVisible();
  await other.goto(link);
  await expect(other.getByText("That link does not unlock this article")).toBeVisible();
  expect(await other.content()).not.toContain("ashore");

  await other.setExtraHTTPHeaders({ "X-Forwarded-For": "203.0.113.7" });
  await other.getByRole("button", { name: "Buy for $3.00" }).click();
  await expect(other.getByText("The shop is not set up")).toBeVisible();
  await other.close();
});
