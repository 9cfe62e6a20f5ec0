import { zipOf } from "../../lib/transfer/archive/zip-fixture";
import { button } from "../studio/studio";
import { expect, expectAccessible, test } from "../support/fixtures";

const BLOG = zipOf({
  "shore/_config.yml": "permalink: pretty",
  "shore/_posts/2019-04-02-tides.md": "---\ntitle: Tide tables\ntags: [sea]\n---\nTwice a day.",
  "shore/_posts/gulls.md": "---\ntitle: Gulls\ndate: 03/04/2022\n---\nLoud.",
});

test("an admin tries a file, imports it, and undoes that @phone", async ({ page, signInAs }) => {
  const choose = (name: string, buffer: Buffer) =>
    page.getByLabel("File to import").setInputFiles({ name, buffer, mimeType: "application/octet-stream" });
  const oldAddress = () => page.request.get("/2019/04/02/tides/", { maxRedirects: 0 });
  await signInAs("admin");
  await page.goto("/admin/settings/import");

  await test.step("a file of the wrong kind is refused", async () => {
    await expect(async () => {
      await choose("minutes.pdf", Buffer.from("%PDF-1.4\0"));
      await button(page, "Dry run").click({ timeout: 1000 });
    }).toPass();
    await expect(page.getByText("minutes.pdf is in a format that Masthead does not read")).toBeVisible();
  });

  await test.step("a dry run asks about a date, and changes nothing", async () => {
    await choose("shore.zip", BLOG);
    await button(page, "Dry run").click();
    await expect(page.getByRole("list", { name: "Refused" })).toContainText(/gulls.md.*Set “Dates”/);
    await page.getByText("More options").click();
    await expectAccessible(page);
    await page.getByLabel(/Which day is/).selectOption("dmy");
    await button(page, "Try again").click();
    await expect(page.getByText("Would import 2 articles and 1 tag")).toBeVisible();
    await expect(page.getByText("Nothing imported yet")).toBeVisible();
  });

  await test.step("the import makes the old address redirect", async () => {
    await button(page, "Import now").click();
    await expect(page.getByText("Imported 2 articles and 1 tag")).toBeVisible();
    const moved = await oldAddress();
    expect([moved.status(), moved.headers().location]).toEqual([301, "/articles/tides"]);
  });

  await test.step("its report is kept, and one click undoes it", async () => {
    await page.getByRole("table", { name: "Past imports" }).getByRole("link", { name: "shore.zip" }).click();
    await expect(page.getByRole("heading", { name: "shore.zip" })).toBeVisible();
    await page.locator("summary", { hasText: "Created" }).click();
    await expect(page.getByRole("link", { name: "Tide tables" })).toBeVisible();
    await button(page, "Undo import").click();
    await expect(page.getByText("3 entries went to the bin")).toBeVisible();
    await expectAccessible(page);
    expect((await page.request.get("/articles/tides")).status()).toBe(404);
    expect((await oldAddress()).status()).not.toBe(301);
  });
});
