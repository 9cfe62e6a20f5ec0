import type { Page } from "@playwright/test";
import { expect, expectAccessible, PASSWORD, test } from "../support/fixtures";
import {
  button,
  DRAFT,
  expectSaved,
  expectToast,
  field,
  navLink,
  openNewDraft,
  saveState,
  retype,
} from "./studio";

function notice(page: Page) {
  return page.getByRole("main").getByRole("alert");
}

/** A route would not do: a closing tab's last save can slip past it. */
async function silence(page: Page) {
  await expect(field(page, "Content")).toBeVisible();
  await page.evaluate(() => void (window.fetch = () => new Promise(() => undefined)));
}

test("typed text survives a killed tab, and whatever else stops a save", async ({
  page: first,
  context,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  await articles.create({ name: "Taken" }, DRAFT);
  await signInAs("editor");
  const { documentId } = await openNewDraft(first, api, { name: "Fragile" });
  const stored = () => articles.findOne(documentId, DRAFT);
  const page = await context.newPage();
  async function expectStored(text: string) {
    await expectSaved(page);
    await expect(field(page, "Content")).toHaveText(text);
    expect((await stored())?.content?.trim()).toBe(text);
  }

  await test.step("a tab that is killed before it can save", async () => {
    await silence(first);
    await retype(first, "Content", "One");
    await first.close({ runBeforeUnload: false });
    await page.goto(`/admin/articles/${documentId}`);
    await page.getByText("You changed the content").click();
    await expect(page.getByRole("group", { name: "Content, as kept" })).toHaveText("One");
    await expectAccessible(page);
    expect(await stored()).toMatchObject({ content: null });
    await button(page, "Restore my changes").click();
    await expectStored("One");
  });

  await test.step("a name that is taken", async () => {
    await field(page, "Name").fill("Taken");
    await retype(page, "Content", "Two");
    await expect(field(page, "Name")).toHaveAccessibleDescription(/already/);
    await expect(saveState(page)).toHaveText("1 field not saved");
    expect(await stored()).toMatchObject({ name: "Fragile", content: expect.stringContaining("Two") });
    await navLink(page, "Articles").click();
    await button(page.getByRole("dialog", { name: "Leave with unsaved changes?" }), "Stay").click();
    // The server trims a name, but not under the caret.
    await field(page, "Name").fill("Sturdy ");
    await expectSaved(page);
    await expect(field(page, "Name")).toHaveValue("Sturdy ");
  });

  await test.step("a lost connection", async () => {
    await context.setOffline(true);
    await retype(page, "Content", "Three");
    await expect(notice(page)).toContainText("The server could not be reached.");
    await context.setOffline(false);
    await expectStored("Three");
  });

  await test.step("an expired sign-in", async () => {
    await context.clearCookies();
    await retype(page, "Content", "Four");
    await page.getByRole("dialog", { name: "Sign in again" }).getByLabel("Password").fill(PASSWORD);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expectStored("Four");
  });

  await test.step("being binned meanwhile", async () => {
    await articles.moveToBin(documentId);
    await retype(page, "Content", "Five");
    await expect(notice(page)).toContainText("was binned");
    await button(page, "Restore and save").click();
    await expectStored("Five");
  });

  await test.step("leaving at once, by a link and by Back", async () => {
    await retype(page, "Content", "Six");
    await navLink(page, "Articles").click();
    await page.getByRole("link", { name: "Sturdy" }).click();
    await expectStored("Six");
    await field(page, "Name").fill("Steady");
    await page.goBack();
    await page.getByRole("link", { name: "Steady" }).click();
    await expectSaved(page);
  });

  await test.step("being deleted for ever meanwhile", async () => {
    await expect(field(page, "Content")).toHaveText("Six");
    await articles.moveToBin(documentId);
    await articles.purge(documentId);
    await field(page, "Excerpt").fill("Seven");
    await button(page, "Save as a new article").click();
    await expect(page).not.toHaveURL(new RegExp(documentId));
    const { data } = await articles.find({ ...DRAFT, filters: { name: "Steady" } });
    expect(data).toMatchObject([{ content: expect.stringContaining("Six"), excerpt: "Seven" }]);
  });

  await test.step("being deleted for ever after the tab has gone", async () => {
    await expect(button(page, "History")).toBeVisible();
    await silence(page);
    const doomed = page.url().split("/").at(-1) ?? "";
    await retype(page, "Content", "Eight");
    await page.close({ runBeforeUnload: false });
    await articles.moveToBin(doomed);
    await articles.purge(doomed);
    const later = await context.newPage();
    await later.goto("/admin");
    await expect(notice(later)).toContainText("kept changes to “Steady”");
    await expectAccessible(later);
    await button(later, "Use them in a new article").click();
    await button(later, "Restore my changes").click();
    await button(later, "Create draft").click();
    await expect(later).not.toHaveURL(/new$/);
    const { data } = await articles.find({ ...DRAFT, filters: { name: "Steady" } });
    expect(data).toMatchObject([{ content: expect.stringContaining("Eight") }]);
    expect(
      await later.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("unsaved"))),
    ).toEqual([]);
  });
});

test("two browsers merge different fields, and choose on a clash", async ({
  page,
  browser,
  api,
  signInAs,
}) => {
  await signInAs("editor");
  const { documentId } = await openNewDraft(page, api, { name: "Shared", content: "The tide is out." });
  const colleague = await browser.newContext();
  await signInAs("admin", colleague);
  const other = await colleague.newPage();
  await other.goto(page.url());
  async function type(into: Page, label: string, text: string) {
    await retype(into, label, text);
    await into.keyboard.press("ControlOrMeta+s");
  }

  await expect(field(page, "Content")).toHaveText("The tide is out.");
  await type(other, "Excerpt", "Their excerpt");
  await expectSaved(other);
  await type(page, "Content", "The tide is in.");
  await expectToast(page, "has changed the excerpt.");
  await expect(field(page, "Excerpt")).toHaveValue("Their excerpt");
  await expectSaved(page);

  await type(other, "Content", "The tide is turning.");
  await expect(notice(other)).toContainText("has changed the content too.");
  await expect(other.getByRole("group", { name: "Your version" }).locator("mark")).toHaveText("turning");
  await expect(other.getByRole("group", { name: "Their version" })).toHaveText("The tide is in.");
  await expectAccessible(other);
  await button(other, "Keep mine").click();
  await expectSaved(other);

  await type(page, "Content", "The tide has gone.");
  await button(page, "Take theirs").click();
  await expect(field(page, "Content")).toHaveText("The tide is turning.");
  await expectSaved(page);
  expect(await api.collection("articles").findOne(documentId, DRAFT)).toMatchObject({
    content: "The tide is turning.",
    excerpt: "Their excerpt",
  });
  await colleague.close();
});
