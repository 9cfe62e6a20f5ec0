import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/fixtures";
import { button, expectToast, field, navLink, picker } from "./studio";

test.use({ dev: true });

test("a type is built and served, and a renamed field keeps its values", async ({
  page,
  server,
  signInAs,
}) => {
  await signInAs("admin");
  await page.goto("/admin");
  await navLink(page, "Type builder").click();
  const dialog = page.getByRole("dialog");
  const plan = dialog.getByRole("list", { name: "Migration plan" });
  async function addField(type: RegExp, name: string) {
    await button(page, "Add a field").click();
    await button(dialog, type).click();
    await field(dialog, "Name").fill(name);
  }

  await button(page, "New type").click();
  await field(dialog, "Display name").fill("Reading list");
  await expect(field(dialog, "Plural API name")).toHaveValue("reading-lists");
  await expectAccessible(page);
  await button(dialog, "Create").click();
  await addField(/^Short text/, "id");
  await button(dialog, "Add field").click();
  await expect(dialog.getByRole("alert")).toContainText("reserved");
  await field(dialog, "Name").fill("title");
  await button(dialog, "Add field").click();
  await addField(/^Relation/, "articles");
  await picker(page, "Kind of relation").selectOption("Many to many");
  await picker(page, "Links to").selectOption("Article");
  await dialog.getByLabel("Show it on Article too").check();
  await expectAccessible(page);
  await button(dialog, "Add field").click();
  await expect(dialog).toHaveCount(0);
  await expectAccessible(page);

  await button(page, "Review changes").click();
  await expect(plan).toContainText("Add the collection type api::reading-list.reading-list.");
  expect((await page.request.get("/api/reading-lists")).status()).toBe(404);
  await button(dialog, "Apply").click();
  await expectToast(page, "applied");
  await expect(navLink(page, "Reading lists")).toBeVisible();
  await page.request.post("/api/reading-lists", { data: { data: { title: "Summer" } } });

  await button(page, "Edit title").click();
  await field(dialog, "Name").fill("heading");
  await button(dialog, "Done").click();
  await button(page, "Review changes").click();
  await expect(plan).toHaveText(
    "rename Rename the field title of api::reading-list.reading-list to heading.",
  );
  await dialog.getByText("schema.json").click();
  await expectAccessible(page);
  await button(dialog, "Apply").click();
  await expectToast(page, "applied");

  expect((await (await page.request.get("/api/reading-lists")).json()).data).toMatchObject([
    { heading: "Summer" },
  ]);
  const file = join(server.dataDir, "project/src/api/reading-list/content-types/reading-list/schema.json");
  expect(JSON.parse(await readFile(file, "utf8")).attributes.heading).toEqual({
    type: "string",
    renamedFrom: "title",
  });
});
