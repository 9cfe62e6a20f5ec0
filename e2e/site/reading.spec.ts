import { expect, expectAccessible, test } from "../support/fixtures";
import { expectNotFound, headlines, readXml, saveSite } from "./helpers";

const LEAP_YEARS = "The trouble with a quarter of a day";

test.describe("with the sample content", () => {
  test.use({ demo: true });

  test("a reader goes from the front page to an article, its notes and its neighbours @phone", async ({
    page,
  }) => {
    const title = page.getByRole("heading", { level: 1 });
    await page.goto("/");
    await expect(headlines(page)).toHaveCount(6);
    await expect(page.getByText("Sample", { exact: true })).toHaveCount(6);
    const cover = page.getByRole("img", { name: /lighthouse/ });
    await expect(cover).toHaveAttribute("srcset", / 500w, .* 1600w$/);
    await expect
      .poll(() => cover.evaluate((image: HTMLImageElement) => image.naturalWidth))
      .toBeGreaterThan(0);
    await expectAccessible(page);

    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("main").getByRole("link").first()).toBeFocused();

    await page.getByRole("link", { name: LEAP_YEARS }).press("Enter");
    await expect(title).toHaveText(LEAP_YEARS);
    await expect(page.getByRole("cell", { name: "365.2425" })).toBeVisible();
    await expect(page.locator(".hljs-keyword").first()).toHaveText("function");
    await expectAccessible(page);

    const reference = page.getByRole("link", { name: "1", exact: true });
    await reference.click();
    await expect(page.getByText("This is the mean tropical year")).toBeInViewport();
    await page.getByRole("link", { name: "Back to reference 1" }).click();
    await expect(reference).toBeInViewport();
    await expect(page.getByRole("navigation", { name: "Read next" }).getByRole("article")).toHaveCount(3);

    for (const [name, count] of [
      ["Shared standards", 3],
      ["The science desk", 3],
      ["Sea and sky", 2],
    ] as const) {
      await page.getByRole("main").getByRole("link", { name }).first().click();
      await expect(title).toHaveText(name);
      await expect(page.getByText(`${count} articles`)).toBeVisible();
      await expect(headlines(page)).toHaveCount(count);
    }
    // A tag, an author and a category share one template.
    await expectAccessible(page);

    await page.getByRole("contentinfo").getByRole("link", { name: "About this magazine" }).click();
    await expect(title).toHaveText("About this magazine");
    await expectAccessible(page);
    expect(await readXml(page, "/feed.xml", "item > title")).toHaveLength(6);
  });
});

test("an empty site fills, and is paged and searched @phone", async ({ page, api, server }) => {
  await page.goto("/");
  await expect(page.getByRole("heading", { name: "Nothing published yet" })).toBeVisible();
  await expectAccessible(page);

  const articles = api.collection("articles");
  const { documentId: category } = await api.collection("categories").create({ name: "Log" });
  // Newest first, so that the order of creation is the opposite of the order by date.
  for (let day = 105; day >= 1; day--) {
    const date = new Date(Date.UTC(2020, 0, day, 23, 30)).toISOString();
    const content = day === 7 ? "We had **coffee** at the Café <b>Noir</b>." : "Calm seas all day.";
    await articles.create({ name: `Day ${day}`, content, date, category });
  }

  await page.reload();
  await expect(headlines(page).first()).toHaveText("Day 105");
  await expect(page.getByRole("article").first()).toContainText("Calm seas all day.14 April 2020");
  await expectAccessible(page);
  await saveSite(page, server, { name: "Log", timeZone: "Asia/Tokyo" });
  await page.getByRole("link", { name: "Next" }).click();
  await expect(headlines(page).first()).toHaveText("Day 93");
  await expect(page.locator("time").first(), "it was 2 April in UTC").toHaveText("3 April 2020");
  await expect(page.locator("link[rel=canonical]")).toHaveAttribute("href", `${server.url}/?page=2`);
  await page.goto("/categories/log?page=9");
  await expect(page.getByText("105 articles")).toBeVisible();
  await expect(headlines(page).last()).toHaveText("Day 1");
  await expect(page.getByRole("link", { name: "Next" })).toHaveCount(0);
  expect(new Set(await readXml(page, "/sitemap.xml", "loc")).size).toBe(107);

  const search = async (words: string) => {
    await page.getByRole("searchbox").fill(words);
    await page.keyboard.press("Enter");
  };
  await page.getByRole("link", { name: "Search" }).click();
  await search("cafe coff");
  await expect(headlines(page)).toHaveText(["Day 7"]);
  await expect(page.locator("mark")).toHaveText([/^coff/, "Café"]);
  await expectAccessible(page);
  await search("calm & seas");
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByText("104 articles for “calm & seas”")).toBeVisible();
  await expect(page.getByText("Page 2 of 9")).toBeVisible();
  await search('"<b>storm%');
  await expect(page.getByText('No article matches “"<b>storm%”')).toBeVisible();
  await expectAccessible(page);

  await page.goto(`/search?q=%00${"a+".repeat(2000)}`);
  await expect(page.getByText(/A search holds at most \d+ words/)).toBeVisible();

  for (const path of ["/?page=10", "/?page=0", "/tags/caf%C3%A9", "/no/such/page"])
    await expectNotFound(page, path);
  await page.goto("/no/such/page");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
  await expectAccessible(page);
});
