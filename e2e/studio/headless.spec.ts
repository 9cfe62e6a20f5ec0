import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, expectAccessible, PASSWORD, test as base } from "../support/fixtures";
import { startServer } from "../support/server";
import { button, field, navLink } from "./studio";

const NOTE = {
  kind: "collectionType",
  collectionName: "notes",
  info: { singularName: "note", pluralName: "notes", displayName: "Note" },
  attributes: { text: { type: "string" } },
};

const test = base.extend({
  server: async ({}, use, testInfo) => {
    const project = testInfo.outputPath("project");
    const folder = join(project, "src/api/note/content-types/note");
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "schema.json"), JSON.stringify(NOTE));
    const server = await startServer({ flags: ["--headless", "--project", project] });
    await use(server);
    await server.stop();
  },
});

test("a headless site's studio says that it has no articles", async ({ page, server }) => {
  await page.goto(server.setupLink);
  await field(page, "Name").fill("First Admin");
  await field(page, "Email").fill("first@example.com");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Create account").click();
  await expect(page).toHaveURL("/admin");

  await expect(page.getByRole("link", { name: "Notes 0" })).toBeVisible();
  await page.goto("/admin/articles");
  await expect(page.getByRole("heading", { name: "This site is headless" })).toBeVisible();
  await navLink(page, "Bin").click();
  await expect(page.getByRole("heading", { name: "The bin is empty" })).toBeVisible();
  await expect(navLink(page, "Articles")).toHaveCount(0);
  await expectAccessible(page);
});
