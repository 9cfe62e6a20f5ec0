import type { Page } from "@playwright/test";
import { expect, expectAccessible, PASSWORD, test } from "../support/fixtures";
import { button, expectToast, field, picker } from "./studio";

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="18"/></svg>';

async function openTab(page: Page, name: string) {
  await page.getByRole("navigation", { name: "Settings" }).getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
}

async function save(page: Page) {
  await button(page, "Save").click();
  await expect(page.getByText("Everything is saved.")).toBeVisible();
}

test("the site gets a name, a logo, a menu and a colour that stays readable", async ({
  page,
  api,
  signInAs,
}) => {
  await api.collection("articles").create({
    name: "Tides",
    category: (await api.collection("categories").create({ name: "Sea" })).documentId,
  });
  await signInAs("editor");
  await page.goto("/admin/settings/members");
  await expect(page.getByRole("heading", { name: "No members yet" })).toBeVisible();
  await page.goto("/admin/settings");
  await expect(
    page.getByRole("navigation", { name: "Settings" }).getByRole("link", { name: "Roles" }),
  ).toHaveCount(0);

  await field(page, "Name").fill("The Harbour");
  await field(page, "Colour").fill("#ffee00");
  await button(page, "Choose a logo").click();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(LOGO) });
  await expect(button(page, /^logo\.svg/)).toHaveAttribute("aria-pressed", "true");
  await expectAccessible(page);
  await button(page, "Choose").click();
  for (const [index, [label, address]] of [
    ["About", "about us"],
    ["Find", "/search"],
  ].entries()) {
    await button(page, "Add a link").click();
    await field(page, `Label ${index + 1}`).fill(label);
    await field(page, `Address ${index + 1}`).fill(address);
  }
  await button(page, "Save").click();
  await expect(field(page, "Address 1")).toHaveAccessibleDescription(/Start with \//);
  await expectAccessible(page);
  await field(page, "Address 1").fill("example.com/about");
  await button(page, "Reorder Find").press("ArrowUp");
  await page.request.put("/api/site-setting", {
    data: { data: { name: "The Quay", description: "Their words." } },
  });
  await button(page, "Save").click();
  await expect(page.getByRole("group", { name: "Their version" })).toHaveText("The Quay");
  await button(page, "Keep mine").click();
  await save(page);
  await expect(field(page, "Description")).toHaveValue("Their words.");
  await button(page, "History").click();
  await expect(page.getByRole("dialog").locator("del").first()).toHaveText("Quay");
  await expect(page.getByRole("dialog").locator("ins").first()).toHaveText("Harbour");

  await page.goto("/articles/tides");
  const menu = page.getByRole("navigation", { name: "Main" }).getByRole("link");
  await expect(menu.first()).toHaveText("Find");
  await expect(menu.nth(1)).toHaveAttribute("href", "https://example.com/about");
  await expect(page.getByRole("link", { name: "The Harbour" }).locator("img")).toHaveAttribute(
    "src",
    /logo_/,
  );
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.getByRole("main").getByRole("link", { name: "Sea" }).first()).toHaveCSS(
    "color",
    "rgb(255, 238, 0)",
  );
});

test("an admin invites a colleague, and sets roles, members and tokens", async ({
  page,
  browser,
  request,
  signInAs,
}) => {
  await signInAs("admin");
  await page.goto("/admin/settings/staff");
  const dialog = page.getByRole("dialog");
  await expect(page.getByRole("table", { name: "Staff" })).toContainText("The only one");
  await button(page, "Invite").click();
  await field(dialog, "Email").fill("new@example.com");
  await button(dialog, "Send invitation").click();
  const link = await field(dialog, "Invitation link").inputValue();
  await button(dialog, "Done").click();
  await expect(page.getByRole("table", { name: "Invitations" })).toContainText("new@example.com");
  await expectAccessible(page);

  const colleague = await browser.newPage();
  await colleague.goto(link);
  await field(colleague, "Name").fill("New");
  await colleague.getByLabel("Password").fill(PASSWORD);
  await expectAccessible(colleague);
  await button(colleague, "Create account").click();
  await colleague.waitForURL("**/admin");
  await colleague.goto(link);
  await expect(colleague.getByRole("heading", { name: "This link does not work" })).toBeVisible();
  await colleague.goto(new URL("/admin/settings/staff", link).href);
  await field(colleague, "Name").fill("Night desk");
  await button(colleague, "Save name").click();
  await expectToast(colleague, "Your name was changed.");
  await expectAccessible(colleague);

  await openTab(page, "Roles");
  await page.getByRole("link", { name: "Author", exact: true }).last().click();
  await expect(picker(page, "Articles: Publish")).toHaveValue("none");
  await picker(page, "Articles: Publish").selectOption("Own");
  await expectAccessible(page);
  await save(page);
  const published = await colleague.request.post(new URL("/api/articles", link).href, {
    data: { data: { name: "Mine" } },
  });
  expect(published.status()).toBe(201);
  await page.getByRole("link", { name: "Public" }).click();
  await expect(page.getByRole("heading", { name: "Public" })).toBeVisible();
  await page.getByRole("checkbox", { name: "Files: List" }).check();
  await save(page);
  expect((await request.get("/api/upload/files")).status()).toBe(200);

  await openTab(page, "Members");
  await button(page, "Add member").click();
  await field(dialog, "Username").fill("reader");
  await field(dialog, "Email").fill("reader@example.com");
  await dialog.getByLabel("Password").fill(PASSWORD);
  await dialog.getByLabel("Blocked from signing in").check();
  await button(dialog, "Add member").click();
  await expect(page.getByRole("table", { name: "Members" })).toContainText(/reader.*Blocked.*Authenticated/);
  await expectToast(page, "reader was added.");
  await expectAccessible(page);
  // Editing a member while their role is in the bin leaves it theirs.
  const roles = "/api/users-permissions/roles";
  await page.request.delete(`${roles}/1`);
  await page.reload();
  await button(page, "Edit reader").click();
  await dialog.getByLabel("Blocked from signing in").uncheck();
  await button(dialog, "Save").click();
  await expectToast(page, "reader was saved.");
  const [{ documentId }] = (await (await page.request.get(`${roles}/bin`)).json()).data;
  await page.request.put(`${roles}/bin/${documentId}/recover`);
  await page.reload();
  await expect(page.getByRole("table", { name: "Members" })).toContainText(/reader.*Authenticated/);
  // What a colleague changes while the dialog is open stands.
  await button(page, "Edit reader").click();
  await field(dialog, "Username").fill("renamed");
  const change = (headers = {}) =>
    page.request.put("/api/users/1", { data: { email: "moved@example.com" }, headers });
  expect((await change({ "If-Match": '"99"' })).status()).toBe(412);
  await change();
  await button(dialog, "Save").click();
  await expect(page.getByRole("table", { name: "Members" })).toContainText(/renamed.*moved@example.com/);
  await expectToast(page, "renamed was saved.");

  await openTab(page, "API tokens");
  await button(page, "New token").click();
  await field(dialog, "Name").fill("Front end");
  await dialog.getByRole("radio", { name: "Custom" }).check();
  await dialog.getByRole("checkbox", { name: "Tags: List" }).check();
  await expectAccessible(page);
  await button(dialog, "Create token").click();
  const headers = { Authorization: `Bearer ${await field(dialog, "Token").inputValue()}` };
  await button(dialog, "Done").click();
  expect((await request.get("/api/tags", { headers })).status()).toBe(200);
  await expect(button(page, "Revoke Front end")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Revoke Front end").click();
  await button(dialog, "Revoke").click();
  await expectToast(page, "was revoked");
  expect((await request.get("/api/tags", { headers })).status()).toBe(401);

  await openTab(page, "Staff");
  await button(page, "Remove Night desk").click();
  await button(dialog, "Remove").click();
  await expectToast(page, "Night desk was removed.");
  await colleague.reload();
  await expect(colleague.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await colleague.close();

  await page.goto("/admin/types");
  await expect(page.getByRole("heading", { name: "Type builder" })).toHaveCount(0);
  expect((await page.request.get("/api/_staff/schemas")).status()).toBe(404);
});
