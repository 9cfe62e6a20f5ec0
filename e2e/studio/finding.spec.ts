import { expect, expectAccessible, test } from "../support/fixtures";
import { button, DRAFT, expectToast, field, navLink } from "./studio";

test("the palette finds documents and actions, and a purge shows what links to the item @phone", async ({
  page,
  api,
  signInAs,
}) => {
  const tag = await api.collection("tags").create({ name: "Weather", description: "Rain or shine." });
  const fog = await api.collection("articles").create({ name: "Café fog", tags: [tag.documentId] }, DRAFT);
  await api.collection("tags").moveToBin(tag.documentId);
  await signInAs("editor");
  await page.goto("/admin");
  const palette = page.getByRole("dialog", { name: "Command palette" });
  async function choose(typed: string, option: string) {
    await expect(button(page, "Find anything")).toBeEnabled();
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type(typed);
    await expect(palette.getByRole("option").first()).toHaveText(option);
    await page.keyboard.press("Enter");
    await expect(palette).toHaveCount(0);
  }

  await button(page, "Find anything").click();
  await expectAccessible(page);
  await page.keyboard.type("zzz");
  await expect(palette.getByRole("status")).toHaveText("Nothing matches.");
  await page.keyboard.press("Escape");
  await expect(button(page, "Find anything")).toBeFocused();

  await choose("new art", "New article Action");
  await expect(field(page.getByRole("dialog"), "Name")).toBeFocused();
  await page.keyboard.press("Escape");
  await choose("cafe", "Café fog Article");
  await expect(page).toHaveURL(`/admin/articles/${fog.documentId}`);

  await navLink(page, "Bin").click();
  await button(page, "Weather").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("definition").last()).toBeVisible();
  await expect(dialog).toContainText("Rain or shine.");
  await button(dialog, "Delete for ever").click();
  await expect(dialog.getByRole("list", { name: "Linked from" }).getByRole("link")).toHaveText(["Café fog"]);
  await expectAccessible(page);
  await button(dialog, "Cancel").click();

  await choose("empty", "Empty bin Action");
  await button(dialog, "Delete 1 item").click();
  await expectToast(page, "1 tag deleted for ever.");
});
