import { expect, expectAccessible, PASSWORD, test } from "../support/fixtures";
import {
  button,
  choose,
  DRAFT,
  expectSaved,
  expectToast,
  field,
  navLink,
  openNewDraft,
  picker,
} from "./studio";

test("typed text survives whatever stops a save", async ({ page, context, api, signInAs }) => {
  const articles = api.collection("articles");
  await articles.create({ name: "Taken" }, DRAFT);
  await signInAs("editor");
  const { documentId } = await openNewDraft(page, api, { name: "Fragile" });
  const stored = () => articles.findOne(documentId, DRAFT);
  const alert = page.getByRole("main").getByRole("alert");
  async function typeAndSave(content: string) {
    await field(page, "Content").fill(content);
    await button(page, "Save draft").click();
  }
  async function recoverBy(name: string, content: string) {
    await expect(field(page, "Content")).toHaveValue(content);
    await button(page, name).click();
    await expectSaved(page);
    expect(await stored()).toMatchObject({ content });
  }

  await test.step("a name that is taken", async () => {
    await field(page, "Name").fill("Taken");
    await typeAndSave("One");
    await expect(field(page, "Name")).toHaveAccessibleDescription(/already|taken/);
    await field(page, "Name").fill("Sturdy");
    await recoverBy("Save draft", "One");
  });

  await test.step("a tag that was binned after it was chosen", async () => {
    const tag = await api.collection("tags").create({ name: "Fleeting" });
    await choose(page, "Tags", "Fleeting");
    await api.collection("tags").moveToBin(tag.documentId);
    await typeAndSave("One and a half");
    await expect(picker(page, "Tags")).toHaveAccessibleDescription(/“Fleeting”, which is in the bin/);
    await button(page, "Remove Fleeting").click();
    await recoverBy("Save draft", "One and a half");
  });

  await test.step("a colleague's save", async () => {
    await articles.update(documentId, { content: "Theirs", excerpt: "Their excerpt" }, DRAFT);
    await typeAndSave("Two");
    await expect(alert).toContainText("saved this article while you had it open");
    await page.getByText("Their content").click();
    await expect(field(page, "Their content")).toHaveValue("Theirs");
    await expectAccessible(page);
    await recoverBy("Save mine over it", "Two");
    await expect(field(page, "Excerpt")).toHaveValue("Their excerpt");
  });

  await test.step("a lost connection", async () => {
    await page.waitForLoadState("networkidle");
    await page.route("**/api/**", (route) => route.abort());
    await typeAndSave("Three");
    await expect(alert).toContainText("The server could not be reached.");
    await page.unrouteAll();
    await recoverBy("Try again", "Three");
  });

  await test.step("an expired sign-in", async () => {
    await context.clearCookies();
    await typeAndSave("Four");
    await page.getByRole("dialog", { name: "Sign in again" }).getByLabel("Password").fill(PASSWORD);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await recoverBy("Try again", "Four");
  });

  await test.step("being binned meanwhile", async () => {
    await articles.moveToBin(documentId);
    await typeAndSave("Five");
    await expect(alert).toContainText("was binned");
    await recoverBy("Restore and save", "Five");
    await expectToast(page, "Restored and saved.");
  });

  await test.step("being deleted for ever meanwhile", async () => {
    await articles.moveToBin(documentId);
    await articles.purge(documentId);
    await typeAndSave("Six");
    await button(page, "Save as a new article").click();
    await expect(page).not.toHaveURL(new RegExp(documentId));
    expect((await articles.find({ ...DRAFT, filters: { name: "Sturdy" } })).data).toMatchObject([
      { content: "Six", excerpt: "Their excerpt" },
    ]);
  });
});

test("leaving with unsaved text asks first, or keeps it", async ({ page, api, signInAs }) => {
  await signInAs("editor");
  const { documentId } = await openNewDraft(page, api, { name: "Unfinished" });
  const reopen = () => page.getByRole("link", { name: "Unfinished" }).click();

  await field(page, "Content").fill("Kept by saving");
  await navLink(page, "Articles").click();
  await expect(page.getByRole("dialog", { name: "Save your changes?" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Save and leave").click();
  await reopen();
  await expect(field(page, "Content")).toHaveValue("Kept by saving");

  await field(page, "Content").fill("Thrown away");
  await navLink(page, "Articles").click();
  await button(page, "Leave without saving").click();
  await reopen();
  await expect(field(page, "Content")).toHaveValue("Kept by saving");

  await field(page, "Content").fill("Kept by the browser");
  await page.goBack();
  await expectToast(page, "Your unsaved changes to “Unfinished” are kept in this browser.");
  await api.collection("articles").update(documentId, { content: "Saved by a colleague" }, DRAFT);
  await reopen();
  await expect(field(page, "Content")).toHaveValue("Kept by the browser");

  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.accept();
    return dialog.type();
  });
  await page.reload();
  expect(await asked).toBe("beforeunload");
  await expect(page.getByText("Your unsaved changes from last time are back.")).toBeVisible();
  await expect(field(page, "Content")).toHaveValue("Kept by the browser");
  await button(page, "Save draft").click();
  await button(page, "Load their version").click();
  await expect(field(page, "Content")).toHaveValue("Saved by a colleague");
  await button(page, "Undo").click();
  await expect(field(page, "Content")).toHaveValue("Kept by the browser");
});
