import { expect, expectAccessible, test } from "../support/fixtures";
import { button, DRAFT, expectCounts, expectToast, field, navLink, toast } from "./studio";

test("the bin previews, restores, renames on a clash and deletes for ever @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  const tag = await api.collection("tags").create({ name: "Weather" });
  await articles.create({ name: "Fog", content: "It came in **quietly**.", tags: [tag.documentId] });
  for (const name of ["Rain", "Hail"]) await articles.moveToBin((await articles.create({ name })).documentId);
  await articles.create({ name: "Rain" });
  await api.collection("tags").moveToBin(tag.documentId);
  await signInAs("editor");
  await page.goto("/admin/articles");
  await button(page, "Move Fog to the bin").click();
  await expectToast(page, "“Fog” moved to the bin.");
  expect((await page.request.get("/articles/fog")).status()).toBe(404);

  await navLink(page, "Bin").click();
  await expectCounts(page, { articles: 1, bin: 4 });
  await expect(page.getByRole("row", { name: "Fog" })).toContainText(/editor.*30 days left/i);
  await expectAccessible(page);
  await page.getByRole("searchbox").fill("quiet");
  await expect(button(page, /^Restore /)).toHaveCount(1);
  await button(page, "Fog").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("strong")).toHaveText("quietly");
  await expectAccessible(page);
  await button(dialog, "Restore").click();
  await expectToast(page, "“Fog” restored.");
  expect((await page.request.get("/articles/fog")).status()).toBe(200);

  await page.getByRole("searchbox").clear();
  await button(page, "Restore Rain").click();
  await field(dialog, "New name").fill("Fog");
  await page.keyboard.press("Enter");
  await expect(field(dialog, "New name")).toHaveAccessibleDescription(/Another article/);
  await expectAccessible(page);
  await field(dialog, "New name").fill("Earlier rain");
  await page.keyboard.press("Enter");
  await expectToast(page, "“Earlier rain” restored.");

  await button(page, "Delete Hail for ever").click();
  await expect(dialog).toHaveAccessibleName("Delete this article for ever?");
  await expect(button(dialog, "Cancel")).toBeFocused();
  await button(dialog, "Delete for ever").click();
  await expectToast(page, "“Hail” deleted for ever.");

  await page.getByRole("link", { name: "Tags 1" }).click();
  await button(page, "Restore Weather").click();
  await expect(page.getByRole("heading", { name: "The bin is empty" })).toBeVisible();
  await expectCounts(page, { articles: 3, bin: 0 });
  expect((await articles.find({ sort: "name", populate: "tags" })).data).toMatchObject([
    { name: "Earlier rain" },
    { name: "Fog", tags: [{ name: "Weather" }] },
    { name: "Rain" },
  ]);
});

test("Empty bin deletes as many as it says, and spares later arrivals @phone", async ({
  page,
  api,
  signInAs,
}) => {
  async function binned(plural: "articles" | "tags", name: string) {
    const collection = api.collection(plural);
    return collection.moveToBin((await collection.create({ name })).documentId);
  }
  const [articles, tags] = [api.collection("articles"), api.collection("tags")];
  const tag = await tags.create({ name: "Old tag" });
  const rescued = await articles.create({ name: "Rescued", tags: [tag.documentId] });
  await articles.moveToBin(rescued.documentId);
  for (const name of ["Old one", "Old two"]) await binned("articles", name);
  await tags.moveToBin(tag.documentId);
  await signInAs("admin");
  // The browser's clock must play no part.
  await page.clock.setFixedTime("2099-01-01");
  await page.goto("/admin/bin");
  await expect(button(page, "Empty bin")).toBeEnabled();

  await binned("articles", "Latecomer");
  await api.collection("articles").restore(rescued.documentId);
  await page.getByRole("searchbox").fill("two");
  await expect(button(page, /^Restore /)).toHaveCount(1);
  await button(page, "Empty bin").click();
  await expect(page.getByRole("dialog")).toContainText("2 articles and 1 tag will be deleted for ever.");
  await expect(page.getByRole("list", { name: "Linked from" }).getByRole("link")).toHaveText(["Rescued"]);
  await expectAccessible(page);
  await button(page, "Delete 3 items").click();
  await expectToast(page, "2 articles and 1 tag deleted for ever.");
  await expectCounts(page, { articles: 1, bin: 1 });
  expect((await api.collection("articles").findInBin()).data).toMatchObject([{ name: "Latecomer" }]);

  await page.getByRole("searchbox").clear();
  await expect(button(page, "Restore Latecomer")).toBeVisible();
  await button(page, "Empty bin").click();
  await button(page, "Delete 1 item").click();
  await expect(page.getByRole("heading", { name: "The bin is empty" })).toBeVisible();
});

test.describe("with sample content", () => {
  test.use({ demo: true });

  test("one click bins the samples, except what other articles use, and Undo brings them back", async ({
    page,
    api,
    signInAs,
  }) => {
    const articles = api.collection("articles");
    const everything = async () => (await articles.find({ ...DRAFT, sort: "name", populate: "*" })).data;
    const names = async (plural: "categories" | "tags" | "authors") =>
      (await api.collection(plural).find({ sort: "name" })).data.map(({ name }) => name);
    const [live, drafted] = (await api.collection("categories").find({ sort: "name" })).data;
    const own = await articles.create({ name: "My own", category: live?.documentId });
    await articles.update(own.documentId, { category: drafted?.documentId }, DRAFT);
    const before = await everything();
    await signInAs("editor");
    await page.goto("/admin");
    await expect(
      page.getByText(`This site shows ${before.length - 1} sample articles and 4 sample products.`),
    ).toBeVisible();
    await expectAccessible(page);

    await button(page, "Move samples to the bin").click();
    await expect(page.getByText("Sample", { exact: true })).toHaveCount(0);
    await expect(toast(page, "moved to the bin")).toBeVisible();
    expect(await everything()).toMatchObject([{ name: "My own" }]);
    expect((await api.collection("products").find()).data).toEqual([]);
    expect(await names("categories")).toEqual([live?.name, drafted?.name]);
    expect([...(await names("tags")), ...(await names("authors"))]).toEqual([]);

    await button(page, "Undo").click();
    await expectToast(page, "restored");
    await expectCounts(page, { articles: before.length, bin: 0 });
    expect(await everything()).toEqual(before);
  });
});
