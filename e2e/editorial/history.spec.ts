import { button, DRAFT, expectSaved, field, retype, toast } from "../studio/studio";
import { expect, expectAccessible, test } from "../support/fixtures";

test("an editor compares versions and restores one, and the live page stays as it is @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const articles = api.collection("articles");
  const tag = await api.collection("tags").create({ name: "Harbours" });
  const first = { name: "Tides", content: "The tide turns twice a day.", tags: [tag.documentId] };
  const { documentId } = await articles.create(first, DRAFT);
  await articles.update(documentId, { content: "The tide turns four times a day.", tags: [] });
  await api.collection("tags").moveToBin(tag.documentId);
  await signInAs("editor");
  await page.goto(`/admin/articles/${documentId}`);
  for (const title of ["Tides and", "Tides and currents"]) {
    await retype(page, "Name", title);
    await expectSaved(page);
  }

  await button(page, "History").click();
  const dialog = page.getByRole("dialog", { name: "History" });
  const versions = dialog.getByRole("list", { name: "Versions" }).getByRole("button");
  await expect(versions).toHaveText([
    /Current Edited by editor · Studio/,
    /Live Saved and published by Tests/,
    /Created/,
  ]);
  await expect(dialog.getByRole("insertion")).toHaveText(["and currents"]);

  await versions.last().click();
  await dialog.getByLabel("Compare with").selectOption("The current version");
  await expect(dialog.getByRole("deletion")).toHaveText(["twice", "Harbours"]);
  await expect(dialog.getByRole("insertion")).toContainText(["and currents", "four times"]);
  await expectAccessible(page);

  await button(dialog, "Restore as the draft").click();
  const report = page.getByRole("dialog", { name: "Restored, but not all of it" });
  await expect(report.getByRole("listitem")).toHaveText(["Tags“Harbours” is in the bin."]);
  await button(report, "Done").click();
  await expect(field(page, "Name")).toHaveValue("Tides");
  await expect(page.getByText("The tide turns twice a day.")).toBeVisible();
  expect(await articles.findOne(documentId)).toMatchObject({ content: "The tide turns four times a day." });

  await button(page, "History").click();
  await versions.nth(1).click();
  await button(dialog, "Restore as the draft").click();
  await expect(toast(page, "Restored as the draft.")).toBeVisible();
  await expect(field(page, "Name")).toHaveValue("Tides and currents");
});
