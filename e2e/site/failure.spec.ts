import { join } from "node:path";
import { openSqlite } from "../../lib/cms/database/sqlite";
import { sql } from "../../lib/cms/database/sql";
import { expect, expectAccessible, test } from "../support/fixtures";
import { readHtml } from "./helpers";

test("a page that cannot be loaded says so, keeps the cause to itself, and recovers", async ({
  page,
  server,
}) => {
  const database = openSqlite(join(server.dataDir, "masthead.db"));
  await database.run(sql`alter table articles rename to mislaid`);

  const response = await page.goto("/");
  expect(response?.status()).toBe(500);
  expect(await response?.text()).not.toMatch(/no such table|sqlite/i);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Something went wrong");
  await expect(page.getByText(/^Reference in the server’s log/)).toContainText(
    response?.headers()["x-request-id"] ?? "its id",
  );
  expect(await readHtml(page, "/articles/a", "title, main h1", 500)).toEqual([
    "Something went wrong",
    "Something went wrong",
  ]);
  await expectAccessible(page);

  await database.run(sql`alter table mislaid rename to articles`);
  await database.close();
  await page.getByRole("link", { name: "Try again" }).click();
  await expect(page.getByRole("heading", { name: "Nothing published yet" })).toBeVisible();
});
