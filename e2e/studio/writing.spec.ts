import type { Page } from "@playwright/test";
import sharp from "sharp";
import { expect, expectAccessible, test } from "../support/fixtures";
import {
  button,
  choose,
  DRAFT,
  expectCounts,
  expectSaved,
  expectToast,
  field,
  picker,
  retype,
  toast,
} from "./studio";

test.use({ timezoneId: "Asia/Tokyo" });

/** The article's page as a reader gets it, or the status that refuses it. */
async function website(page: Page): Promise<string> {
  const answer = await page.request.get("/articles/tides");
  return answer.ok() ? answer.text() : String(answer.status());
}

test("an editor writes an article, publishes it, and finds it on the website @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  await articles.create({ name: "Taken" }, DRAFT);
  for (let number = 1; number <= 22; number++)
    await api.collection("tags").create({ name: `A sea ${number}` });
  await api.collection("tags").create({ name: "Sea" });
  await signInAs("editor");
  await page.goto("/admin");

  await button(page, "New article").click();
  await field(page, "Name").fill("Taken");
  await field(page, "Content").fill("## High water\n\nTwice a **day**.");
  await button(page, "Create draft").click();
  await expect(field(page, "Name")).toHaveAccessibleDescription(/already|taken/);
  await expect(field(page, "Name")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "New article")).toBeFocused();
  await page.reload();
  await expect(async () => {
    await button(page, "New article").press("Enter");
    await expect(field(page, "Name")).toHaveValue("Taken", { timeout: 2000 });
  }).toPass();
  await field(page, "Name").fill("Reading the tides");
  await page.keyboard.press("Enter");

  await expect(field(page, "Slug")).toHaveValue("reading-the-tides");
  await expect(field(page, "Content")).toHaveText("High waterTwice a day.");
  await expectCounts(page, { articles: 2, bin: 0 });
  const documentId = page.url().split("/").at(-1) ?? "";

  const buffer = await sharp({ create: { width: 640, height: 360, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const cover = page.getByLabel("Cover", { exact: true });
  await cover.setInputFiles({ name: "text.png", mimeType: "image/png", buffer: Buffer.from("Only text") });
  await expect(cover).toHaveAccessibleDescription(/^text.png could not be added.*only images/);
  await cover.setInputFiles({ name: "sea.png", mimeType: "image/png", buffer });
  await field(page, "Alt text").fill("A calm sea");
  await field(page, "Excerpt").fill("When the water comes and goes.");
  await choose(page, "Category", "Coast", "Create “Coast”");
  await expect(picker(page, "Category")).toHaveValue("Coast");
  await choose(page, "Author", "The desk", "Create “The desk”");
  // Enter, sooner than the list of matches can arrive.
  await picker(page, "Tags").fill("Moon");
  await page.keyboard.press("Enter");
  await expect(button(page, "Remove Moon")).toBeVisible();
  await picker(page, "Tags").fill("sea");
  await expect(page.getByRole("listbox", { name: "Tags" }).getByRole("option").first()).toHaveText("Sea");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await picker(page, "Tags").fill("Unwanted");
  await expect(page.getByRole("option", { name: "Create “Unwanted”" })).toBeVisible();
  await page.keyboard.press("Tab");
  await button(page, "Move Sea up").click();
  await field(page, "Slug").fill("tides");
  await page.getByLabel("Date", { exact: true }).fill("2024-03-10T08:30");
  await page.keyboard.press("ControlOrMeta+s");
  await expectSaved(page);
  expect(await articles.findOne(documentId, { ...DRAFT, populate: "*" })).toMatchObject({
    excerpt: "When the water comes and goes.",
    date: "2024-03-09T23:30:00.000Z",
    cover: { alternativeText: "A calm sea" },
    category: { name: "Coast" },
    author: { name: "The desk" },
    tags: [{ name: "Sea" }, { name: "Moon" }],
  });

  expect(await website(page)).toBe("404");
  await button(page, "Preview").click();
  await expect(
    page.frameLocator("iframe").first().getByRole("heading", { name: "High water" }),
  ).toBeVisible();
  await button(page, "Close the preview").click();
  await button(page, "Publish").click();
  await expectToast(page, "Published.");
  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "View live" }).click();
  await expect((await opened).getByRole("heading", { level: 1 })).toHaveText("Reading the tides");
});

test("a live article is changed, reverted, unpublished and binned @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  const { documentId } = await articles.create({ name: "Tides", content: "High water" });
  await signInAs("editor");
  await page.goto(`/admin/articles/${documentId}`);

  const request = page.waitForRequest((sent) => sent.method() === "PUT");
  await retype(page, "Content", "Second thoughts");
  expect((await request).postDataJSON()).toEqual({
    data: { content: expect.stringMatching(/^Second thoughts/) },
  });
  expect((await request).headers()).toMatchObject({ "if-match": '"1"', "masthead-autosave": "true" });
  await expect(page.getByText("Modified")).toBeVisible();
  expect(await website(page)).not.toContain("Second thoughts");
  await button(page, "Discard changes").click();
  await button(page.getByRole("dialog"), "Discard changes").click();
  // Under the pointer it never runs out, so only the next news of this article can take it away.
  await toast(page, "Changes discarded.").hover();
  await expect(field(page, "Content")).toHaveText("High water");

  await button(page, "Unpublish").press("Enter");
  await expect(toast(page, "Changes discarded.")).toHaveCount(0);
  await expectToast(page, "Unpublished.");
  expect(await website(page)).toBe("404");
  await retype(page, "Content", "Last words");
  await button(page, "Move to bin").click();
  await expect(page).toHaveURL("/admin/articles");
  await expectCounts(page, { articles: 0, bin: 1 });
  expect((await articles.findInBin()).data).toMatchObject([
    { content: expect.stringContaining("Last words") },
  ]);
});
