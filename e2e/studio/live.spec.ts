import { io } from "socket.io-client";
import { expect, expectAccessible, test } from "../support/fixtures";
import { articleLinks, DRAFT, expectCounts, navLink } from "./studio";

test("lists and counts follow other people's work, and show who else is there", async ({
  page,
  browser,
  api,
  server,
  signInAs,
}) => {
  const articles = api.collection("articles");
  await signInAs("admin");
  await page.goto("/admin/settings/connections");
  const rows = page.getByRole("table", { name: "Connections" }).getByRole("row");
  await expect(rows).toContainText(["Who", "admin Staff"]);
  const visitor = io(server.url);
  await expect(rows)
    .toContainText(["Who", "admin Staff", "Visitor"])
    .finally(() => visitor.close());
  await expectAccessible(page);

  await navLink(page, "Articles").click();
  await expect(page.getByRole("heading", { name: "No articles yet" })).toBeVisible();
  const fog = await articles.create({ name: "Fog" }, DRAFT);
  const rain = await articles.create({ name: "Rain" }, DRAFT);
  await expect(articleLinks(page)).toHaveText(["Rain", "Fog"]);
  await articleLinks(page).last().click();
  await articles.moveToBin(rain.documentId);
  await expectCounts(page, { articles: 1, bin: 1 });

  const colleague = await browser.newContext();
  await signInAs("editor", colleague);
  await (await colleague.newPage()).goto(`${server.url}/admin/articles/${fog.documentId}`);
  const presence = page.getByRole("img", { name: "editor also has this open." });
  await expect(presence).toBeVisible();
  await colleague.close();
  await expect(presence).toHaveCount(0);

  await navLink(page, "Bin").click();
  await expect(page.getByRole("row", { name: "Rain" })).toBeVisible();
  await articles.restore(rain.documentId);
  await expect(page.getByRole("heading", { name: "The bin is empty" })).toBeVisible();
});
