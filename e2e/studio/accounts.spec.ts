import { expect, expectAccessible, PASSWORD, test } from "../support/fixtures";
import { articleLinks, button, DRAFT, expectCounts, expectToast, field, navLink, picker } from "./studio";

test("the first admin sets up the site, signs out, and signs in to where they were going @phone", async ({
  page,
  server,
}) => {
  await page.goto("/admin");
  await expect(page.getByRole("heading", { name: "This site has no admin yet" })).toBeVisible();
  await page.goto("/admin/setup?token=wrong");
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
  await expectAccessible(page);

  await page.goto(server.setupLink);
  await field(page, "Name").fill("First Admin");
  await field(page, "Email").fill("first@example.com");
  await page.getByLabel("Password").fill("short");
  await button(page, "Create account").click();
  await expect(page.getByLabel("Password")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Name")).toHaveValue("First Admin");
  await expectAccessible(page);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "No articles yet" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Import articles" })).toHaveAttribute(
    "href",
    "/admin/settings/import",
  );
  await expectAccessible(page);

  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/admin/sign-in");
  await page.goto(server.setupLink);
  await expect(page.getByRole("heading", { name: "This site is already set up" })).toBeVisible();

  await page.goto("/admin/articles?state=draft");
  await field(page, "Email").fill("first@example.com");
  await page.getByLabel("Password").fill("not the password");
  await button(page, "Sign in").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/password/i);
  await expectAccessible(page);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page).toHaveURL("/admin/articles?state=draft");

  await page.goto("/admin/sign-in?next=//elsewhere.invalid/admin");
  await expect(page).toHaveURL("/admin");
});

test("an author is offered only what an author may do", async ({ page, api, signInAs }) => {
  const others = await api.collection("articles").create({ name: "By someone else" }, DRAFT);
  await signInAs("author");
  expect((await page.goto("/admin/articles/%00"))?.status()).toBe(400);
  for (const unknown of ["bin", "%20", others.documentId]) {
    await page.goto(`/admin/articles/${unknown}`);
    await expect(page.getByRole("heading", { name: "There is nothing here" })).toBeVisible();
  }
  await expectAccessible(page);

  await navLink(page, "Articles").click();
  await button(page, "Start writing").click();
  await field(page, "Name").fill("My own");
  await page.keyboard.press("Enter");
  await expect(field(page, "Name")).toBeEditable();
  await expect(button(page, "Publish")).toHaveCount(0);
  await picker(page, "Category").fill("Fresh");
  await expect(page.getByText("No categories match.")).toBeVisible();
  await picker(page, "Tags").fill("Fresh");
  await expect(page.getByRole("option", { name: "Create “Fresh”" })).toBeVisible();

  await navLink(page, "Articles").click();
  await expect(articleLinks(page)).toHaveText(["My own"]);
  await page.getByLabel("Select My own").check();
  await expect(button(page, "Publish")).toHaveCount(0);
  await button(page, "Move to bin").click();
  await expectToast(page, "“My own” moved to the bin.");

  await navLink(page, "Bin").click();
  await expect(button(page, "Restore My own")).toBeVisible();
  await expect(button(page, /for ever|Empty bin/)).toHaveCount(0);
  await button(page, "Restore My own").click();
  await expectToast(page, "“My own” restored.");
  await expectCounts(page, { articles: 1, bin: 0 });

  const { data } = await api.collection("articles").find({ ...DRAFT, filters: { name: "My own" } });
  for (const { documentId } of data) await api.collection("articles").publish(documentId);
  await navLink(page, "Articles").click();
  await expect(page.getByRole("row", { name: "My own" })).toContainText("Published");
  await expect(button(page, "Move My own to the bin")).toHaveCount(0);
});
