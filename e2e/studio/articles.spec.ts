import { expect, expectAccessible, test } from "../support/fixtures";
import { articleLinks, button, choose, DRAFT, expectCounts, expectToast, picker, toast } from "./studio";

test("the list searches, filters, sorts and pages, and keeps it all in the URL @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  const category = await api.collection("categories").create({ name: "Field notes" });
  const author = await api.collection("authors").create({ name: "The desk" });
  for (let number = 10; number < 36; number++) await articles.create({ name: `Note ${number}` });
  await articles.create({ name: "Café hours", category: category.documentId }, DRAFT);
  await articles.create({
    name: "A walk",
    content: "It ended at a café.",
    category: category.documentId,
    author: author.documentId,
  });
  await signInAs("editor");
  await page.goto("/admin/articles");
  await expect(articleLinks(page)).toHaveCount(25);

  await picker(page, "Sort").selectOption("Name, A to Z");
  await expect(page).toHaveURL("/admin/articles?sort=name");
  await button(page, "Next page").click();
  await expect(page).toHaveURL("/admin/articles?sort=name&page=2");
  await expect(articleLinks(page)).toHaveText(["Note 33", "Note 34", "Note 35"]);
  await expectAccessible(page);

  await page.goto("/admin/articles?page=999&sort=constructor&state=%00&state=x&unknown=1");
  await expect(page.getByText("26–28 of 28")).toBeVisible();

  await page.getByRole("searchbox").click();
  await page.keyboard.type("caf");
  await expect(page).toHaveURL("/admin/articles?q=caf");
  await expect(articleLinks(page)).toHaveText(["Café hours", "A walk"]);
  await expect(page.getByRole("row", { name: "A walk" }).locator("mark")).toContainText("caf");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.getByRole("searchbox").clear();
  await expect(articleLinks(page)).toHaveCount(25);

  await choose(page, "Category", "field", "Field notes");
  await expect(articleLinks(page)).toHaveText(["A walk", "Café hours"]);
  await picker(page, "State").selectOption("Draft");
  await expect(page).toHaveURL("/admin/articles?state=draft&category=field-notes");
  await page.reload();
  await expect(picker(page, "Category")).toHaveValue("Field notes");
  await expect(articleLinks(page)).toHaveText(["Café hours"]);

  await choose(page, "Author", "desk", "The desk");
  await expect(page.getByRole("heading", { name: "No articles match" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Clear search and filters").click();
  await expect(page).toHaveURL("/admin/articles");
  await page.goBack();
  await expect(picker(page, "Author")).toHaveValue("The desk");
});

test("actions show at once, explain each failure, and roll back", async ({ page, api, signInAs }) => {
  const articles = api.collection("articles");
  await articles.create({ content: "It has no name yet." }, DRAFT);
  for (const name of ["Beta", "Alpha"]) await articles.create({ name }, DRAFT);
  await signInAs("editor");
  await page.goto("/admin/articles");

  await page.getByLabel("Select all on this page").check();
  await expectAccessible(page);
  await button(page, "Publish").click();
  await expect(toast(page, "“Untitled” could not be published.")).toContainText(/name/i);
  await expectToast(page, "could not be published");
  await expectToast(page, "2 articles published.");
  await expect(page.getByRole("row", { name: "Untitled" })).toContainText(/Not published. Name.*Draft/);
  await expect(page.getByRole("row", { name: "Alpha" })).toContainText("Published just now.");
  await expect(page.getByText("1 selected")).toBeVisible();
  expect(await articles.count()).toBe(2);

  await page.getByLabel("Select Beta").check();
  await button(page, "Move to bin").click();
  await expect(articleLinks(page)).toHaveText(["Alpha"]);
  await expectCounts(page, { articles: 1, bin: 2 });
  await button(toast(page, "2 articles moved to the bin."), "Undo").click();
  await expectToast(page, "2 articles restored.");
  await expect(articleLinks(page)).toHaveCount(3);

  const held = page.waitForRequest("**/soft-delete");
  let dropConnection = () => {};
  const dropped = new Promise<void>((resolve) => (dropConnection = resolve));
  await page.route("**/soft-delete", (route) => dropped.then(() => route.abort()));
  await button(page, "Move Alpha to the bin").click();
  await held;
  await expect(articleLinks(page)).toHaveCount(2);
  await expectCounts(page, { articles: 2, bin: 1 });
  dropConnection();
  await expect(toast(page, "“Alpha” could not be moved to the bin.")).toContainText("could not be reached");
  await expect(articleLinks(page)).toHaveCount(3);
  await expectCounts(page, { articles: 3, bin: 0 });
  await expectAccessible(page);
});
