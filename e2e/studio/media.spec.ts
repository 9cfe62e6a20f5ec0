import sharp from "sharp";
import { expect, expectAccessible, test } from "../support/fixtures";
import { button, expectToast, field } from "./studio";

async function picture(name: string, width: number, background: string) {
  const buffer = await sharp({ create: { width, height: 200, channels: 3, background } })
    .png()
    .toBuffer();
  return { name, mimeType: "image/png", buffer };
}

test("a picture is uploaded, filed, described, replaced and binned, and the website follows @phone", async ({
  page,
  api,
  signInAs,
}) => {
  await signInAs("editor");
  await page.goto("/admin/media");
  const dialog = page.getByRole("dialog");
  const tile = button(page, /^harbour\.png/);
  await expect(page.getByRole("heading", { name: "No files yet" })).toBeVisible();

  await button(page, "New folder").click();
  await field(dialog, "Name").fill("Covers");
  await button(dialog, "Create folder").click();
  await button(page, /^Covers/).click();
  await expect(button(page, "Edit folder")).toBeVisible();

  // The upload is held, so that its progress can be seen.
  const held = new Promise<() => Promise<void>>((resolve) =>
    page.route("**/api/upload", (route) => resolve(() => route.continue()), { times: 1 }),
  );
  const empty = { name: "empty.txt", mimeType: "text/plain", buffer: Buffer.alloc(0) };
  await page.locator("input[type=file]").setInputFiles([await picture("harbour.png", 400, "teal"), empty]);
  await expect(page.getByRole("progressbar", { name: "Uploading harbour.png" })).toBeVisible();
  await (
    await held
  )();
  await expect(page.getByRole("list", { name: "Uploads" })).toHaveText(/The file empty.txt is empty/);
  await expect(tile).toBeVisible();
  await expectAccessible(page);

  const [file] = (await api.staff.media.browse({})).data;
  await api.collection("articles").create({ name: "Covered", cover: file.id });
  await api.collection("articles").create({ name: "Illustrated", content: `![A harbour](${file.url})` });
  await tile.click();
  await expect(dialog.getByRole("list", { name: "Linked from" }).getByRole("link")).toHaveCount(2);
  await field(dialog, "Alt text").fill("Boats at dawn");
  await button(dialog, /^Focal point/).press("ArrowUp");
  await dialog.locator("input[type=file]").setInputFiles(await picture("other.png", 300, "navy"));
  await expect(dialog).toContainText("300 × 200");
  await api.staff.media.update(file.id, { alternativeText: "Theirs", caption: "Their caption" });
  await expect(
    api.staff.media.update(file.id, { caption: "Stale" }, { ifRevision: file.editorial.revision }),
  ).rejects.toMatchObject({ status: 412 });
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("group", { name: "Their version" })).toHaveText("Theirs");
  await expectAccessible(page);
  await button(dialog, "Keep mine").click();
  await button(dialog, "Save").click();
  await expectToast(page, "saved");
  expect(await api.staff.media.findOne(file.id)).toMatchObject({ caption: "Their caption" });

  await page.goto("/articles/covered");
  await expect(page.getByRole("img", { name: "Boats at dawn" })).toHaveCSS("object-position", "50% 45%");
  await page.goto("/articles/illustrated");
  await expect(page.getByRole("img", { name: "A harbour" })).toHaveJSProperty("naturalWidth", 300);

  await page.goto("/admin/media?q=boats");
  await page.getByRole("checkbox", { name: "Select harbour.png" }).check();
  await button(page, "Move to bin").click();
  await expect(dialog).toContainText("2 other items link to it");
  await button(dialog, "Move to bin").click();
  await expect(page.getByRole("heading", { name: "No files match" })).toBeVisible();
  await button(page.locator(".Toastify"), "Undo").click();
  await expect(tile).toBeVisible();
});
