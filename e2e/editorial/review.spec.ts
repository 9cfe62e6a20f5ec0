import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { button, DRAFT, expectSaved, field, navLink, retype, toast } from "../studio/studio";
import { expect, expectAccessible, test } from "../support/fixtures";

async function move(page: Page, name: string, { comment = "", to = "" } = {}) {
  await button(page.getByRole("region", { name: "Review" }), name).click();
  const dialog = page.getByRole("dialog", { name });
  if (to) await dialog.getByRole("combobox").selectOption(to);
  await field(dialog, "Comment").fill(comment);
  await button(dialog, name).click();
  await expect(dialog).toBeHidden();
}

function stage(page: Page) {
  return page.getByRole("region", { name: "Review" }).getByRole("status");
}

async function firstMail(dataDir: string): Promise<string> {
  const folder = join(dataDir, "mail");
  const [name] = await readdir(folder).catch(() => []);
  return name ? readFile(join(folder, name), "utf8") : "";
}

test("an author, a reviewer and a publisher take one article live, and the audit log tells of it", async ({
  page: publisher,
  browser,
  server,
  api,
  signInAs,
}) => {
  const [author, reviewer] = [await browser.newPage(), await browser.newPage()];
  await signInAs("admin");
  await signInAs("author", author.context());
  await signInAs("editor", reviewer.context());
  await publisher.request.put("/api/_staff/roles/editor", {
    data: { rights: { "api::article.article.publish": "none" } },
  });
  await publisher.goto("/admin/settings/review");
  await publisher.getByRole("switch", { name: "Require review of articles" }).click();
  await expect(toast(publisher, "Review is on for articles.")).toBeVisible();
  await expectAccessible(publisher);

  const created = await author.request.post("/api/articles", {
    params: DRAFT,
    data: { data: { name: "Tides" } },
  });
  const { documentId } = (await created.json()).data;
  await author.goto(`/admin/articles/${documentId}`);
  await expect(field(author, "Content"), "an empty article is ready to be typed in").toBeFocused();
  await move(author, "Submit for review", { to: "editor", comment: "Is the title too plain?" });
  await expect(stage(author)).toHaveText("In review");
  await expect(button(author, "Approve")).toHaveCount(0);

  await expect.poll(() => firstMail(server.dataDir)).toMatch(/editor@example.com[^]*too plain[^]*http/);
  await reviewer.goto(/http\S+/.exec(await firstMail(server.dataDir))?.[0] ?? "");
  await expect(reviewer.getByRole("list", { name: "Review activity" })).toContainText(
    "Is the title too plain?",
  );
  await expectAccessible(reviewer);
  await move(reviewer, "Approve");
  await expect(button(reviewer, "Publish")).toHaveCount(0);

  await author.reload();
  await expect(stage(author)).toHaveText("Approved");
  await retype(author, "Name", "Tides and currents");
  await expectSaved(author);
  await expect(stage(author)).toHaveText("Not submitted");
  await move(author, "Submit for review");
  await navLink(publisher, "Review").click();
  await expect(publisher.getByRole("list", { name: "Reviews" })).toContainText("In review");
  await expectAccessible(publisher);
  await publisher.getByRole("link", { name: "Tides and currents" }).click();
  await expect(button(publisher, "Publish")).toBeDisabled();

  await reviewer.reload();
  await move(reviewer, "Approve", { to: "admin" });
  await navLink(publisher, "Home").click();
  await publisher
    .getByRole("region", { name: "Waiting for you" })
    .getByRole("link", { name: "Tides" })
    .click();
  await expect(stage(publisher)).toHaveText("Approved");
  await button(publisher, "Publish").click();
  await expect(stage(publisher)).toHaveText("Nothing to review");
  await expect
    .poll(() => api.collection("articles").findOne(documentId))
    .toMatchObject({ name: "Tides and currents" });

  await publisher.goto("/admin/settings/audit");
  await publisher.getByLabel("Action").selectOption("Review: everything");
  const entries = publisher.getByRole("table", { name: "Audit log" }).getByRole("button");
  await expect(entries).toHaveText(["Approved", "Submitted for review", "Approved", "Submitted for review"]);
  await expectAccessible(publisher);
  const download = publisher.waitForEvent("download");
  await publisher.getByRole("link", { name: "Export CSV" }).click();
  expect((await readFile(await (await download).path(), "utf8")).match(/review\.\w+/g)).toHaveLength(4);
  await Promise.all([author.close(), reviewer.close()]);
});
