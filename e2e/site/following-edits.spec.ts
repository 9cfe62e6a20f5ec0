import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "../support/fixtures";
import { expectNotFound, readHtml, readXml } from "./helpers";

/** Checks every place that lists articles, given those that should be public, newest first. */
async function expectListed(page: Page, names: string[]) {
  for (const path of ["/", "/search?q=harbour", "/categories/birds"]) {
    expect((await readHtml(page, path, "main article h2")).sort(), path).toEqual(names.toSorted());
  }
  expect(await readHtml(page, "/categories/birds", "main header p:last-child, footer [href$=birds]")).toEqual(
    [expect.stringMatching(`^${names.length} article`), `Birds ${names.length}`],
  );
  expect(await readXml(page, "/feed.xml", "item > title")).toEqual(names);
  const addresses = await readXml(page, "/sitemap.xml", "url:has(lastmod) > loc");
  expect(addresses.map((url) => url.split("/").at(-1)).sort()).toEqual(
    names.map((name) => name.toLowerCase()).sort(),
  );
}

test("a draft is nowhere, and a binned article leaves everywhere until it is restored", async ({
  page,
  api,
}) => {
  const articles = api.collection("articles");
  const category = await api.collection("categories").create({ name: "Birds" });
  const shared = { content: "Seen in the harbour.", category: category.documentId };
  await articles.create({ ...shared, name: "Gulls", date: "2020-01-01T00:00:00Z" });
  const terns = await articles.create({ ...shared, name: "Terns", date: "2020-02-01T00:00:00Z" });
  await articles.create({ ...shared, name: "Puffins", slug: "puffins" }, { status: "draft" });
  await articles.update(terns.documentId, { content: "An unpublished thought." }, { status: "draft" });
  await expectListed(page, ["Terns", "Gulls"]);
  await expectNotFound(page, "/articles/puffins");

  await articles.moveToBin(terns.documentId);
  await expectNotFound(page, "/articles/terns");
  await expectListed(page, ["Gulls"]);

  await articles.restore(terns.documentId);
  await expectListed(page, ["Terns", "Gulls"]);
  expect(await readHtml(page, "/articles/terns", ".markdown")).toEqual(["Seen in the harbour."]);
  expect(await readHtml(page, "/search?q=unpublished", "main h2")).toEqual(["Nothing found"]);
});

test("a binned tag returns to its place, and a changed slug redirects", async ({ page, api }) => {
  const [articles, tags] = [api.collection("articles"), api.collection("tags")];
  const [wind, rain, sun] = [
    await tags.create({ name: "Wind" }),
    await tags.create({ name: "Rain" }),
    await tags.create({ name: "Sun" }),
  ];
  const shownTags = page.getByRole("list", { name: "Tags" }).getByRole("link");
  await page.goto("/tags/rain");
  await expect(page.getByRole("heading", { name: "Nothing here yet" })).toBeVisible();
  await expectAccessible(page);

  const { documentId } = await articles.create({
    name: "Weather",
    tags: [sun, rain, wind].map((tag) => tag.documentId),
  });
  await tags.moveToBin(rain.documentId);
  await expectNotFound(page, "/tags/rain");
  await page.goto("/articles/weather");
  await expect(shownTags).toHaveText(["Sun", "Wind"]);

  await articles.update(documentId, { slug: "forecast", tags: [sun.documentId, wind.documentId] });
  await tags.restore(rain.documentId);
  expect((await page.request.get("/articles/weather", { maxRedirects: 0 })).status()).toBe(301);
  await page.reload();
  await expect(page).toHaveURL("/articles/forecast");
  await expect(shownTags).toHaveText(["Sun", "Rain", "Wind"]);
});
