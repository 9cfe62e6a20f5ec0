import { readFile } from "node:fs/promises";
import { TOTP } from "otpauth";
import { expect, expectAccessible, PASSWORD, test } from "../support/fixtures";
import { button, field } from "./studio";

test("an editor turns on two-factor sign-in, signs in with each kind of code, and is reset @phone", async ({
  page,
  server,
  signInAs,
}) => {
  const dialog = page.getByRole("dialog");
  async function signInAgain() {
    await page.context().clearCookies();
    await page.goto("/admin/settings/account");
    await field(page, "Email").fill("editor@example.com");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
  }
  async function enter(code: string) {
    await expect(field(page, "Code")).toBeFocused();
    await field(page, "Code").fill(code);
    await page.keyboard.press("Enter");
  }

  await signInAs("editor");
  await page.goto("/admin/settings/account");
  await button(page, "Turn on").click();
  await dialog.getByLabel("Current password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  const app = new TOTP({ secret: await field(page, "Setup key").inputValue() });
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expectAccessible(page);
  await enter(app.generate());

  const downloading = page.waitForEvent("download");
  await button(dialog, "Download").click();
  const codes = (await readFile(await (await downloading).path(), "utf8")).trim().split("\n");
  await expect(dialog.getByRole("listitem")).toHaveText(codes);
  await button(dialog, "Done").click();
  await expect(page.getByText("Recovery codes left: 10")).toBeVisible();

  await signInAgain();
  await enter("wrong");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("This code is wrong");
  await expectAccessible(page);
  await enter(app.generate({ timestamp: Date.now() + 30_000 }));
  await expect(page.getByText("Recovery codes left: 10")).toBeVisible();

  await signInAgain();
  await enter(codes[0]);
  await expect(page.getByText("Recovery codes left: 9")).toBeVisible();

  const signIns = page.getByRole("table", { name: "Your sign-ins" }).getByRole("row");
  await expect(signIns).toHaveText([/Browser/, /Chrome.*127\.0\.0\.1.*This browser/, /just now/, /just now/]);
  await expectAccessible(page);
  await button(page, "Sign out elsewhere").click();
  await dialog.getByLabel("Current password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(signIns).toHaveText([/Browser/, /This browser/]);

  await server.arrange(["user", "reset-two-factor", "--email", "Editor@example.com"]);
  await signInAgain();
  await expect(button(page, "Turn on")).toBeVisible();
});

test.describe("where it is required", () => {
  test.use({ settings: { STAFF_TWO_FACTOR: "required" } });

  test("the studio opens only once it is set up", async ({ page, signInAs }) => {
    const dialog = page.getByRole("dialog");
    await signInAs("editor");
    await page.goto("/admin/bin");
    await expect(button(page, "Set up two-factor sign-in")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Sign out").click();
    await field(page, "Email").fill("editor@example.com");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");

    await button(page, "Set up two-factor sign-in").click();
    await dialog.getByLabel("Current password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    const app = new TOTP({ secret: await field(page, "Setup key").inputValue() });
    await field(page, "Code").fill(app.generate());
    await page.keyboard.press("Enter");
    await expect(dialog.getByRole("listitem")).toHaveCount(10);
    await button(dialog, "Done").click();
    await expect(button(page, "Sign out")).toBeVisible();
    await expect(page).toHaveURL("/admin");
  });
});
