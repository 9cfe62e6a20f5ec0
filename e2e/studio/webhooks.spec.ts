import { Webhook } from "standardwebhooks";
import { expect, expectAccessible, test } from "../support/fixtures";
import { startMock } from "../support/mock";
import { button, expectToast, field } from "./studio";

test.use({ settings: { ALLOWED_PRIVATE_HOSTS: "127.0.0.1" } });

test("an admin adds a webhook, sees it fail, resends, and uploads from a URL", async ({
  page,
  api,
  signInAs,
}) => {
  const receiver = await startMock("Words from elsewhere");
  await signInAs("admin");
  await page.goto("/admin/settings/webhooks");
  await button(page, "New webhook").click();
  await field(page, "Name").fill("Site builds");
  await field(page, "Address").fill(receiver.url.replace("http:", "ftp:"));
  await button(page, "Add a header").click();
  await field(page, "Name of header 1").fill("Authorization");
  await field(page, "Value of header 1").fill("Bearer for-the-receiver");
  await button(page, "Create webhook").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("must start with http");
  await expectAccessible(page);
  await field(page, "Address").fill(receiver.url);
  await button(page, "Create webhook").click();
  const secret = await field(page, "Signing secret").inputValue();
  await button(page, "Done").click();

  receiver.status = 500;
  await button(page, "Send a test").click();
  await expectToast(page, "The receiver answered 500.");
  const rows = page.getByRole("table", { name: "Deliveries" }).getByRole("row");
  await expect(rows.nth(1)).toContainText("Failed");
  receiver.status = 200;
  await button(page, "Resend trigger-test").click();
  await expect(rows.nth(1)).toContainText("Delivered");
  await expectToast(page, "trigger-test was delivered");

  // An edit that leaves the header alone keeps its value.
  await button(page, "Edit").click();
  await page.getByRole("radio", { name: "Only what is public" }).check();
  await button(page, "Save").click();
  await expect(page.getByRole("definition").filter({ hasText: "anonymous visitor" })).toBeVisible();
  await api.collection("articles").create({ name: "Spring tides" });
  await expect.poll(() => receiver.requests.length).toBe(3);
  const [, , published = { text: "", headers: {} }] = receiver.requests;
  expect(new Webhook(secret).verify(published.text, published.headers)).toMatchObject({
    entry: { name: "Spring tides" },
  });
  expect(published.headers).toMatchObject({ authorization: "Bearer for-the-receiver" });
  await page.reload();
  await expectAccessible(page);
  await page.getByRole("button", { name: /^entry.publish/ }).click();
  await expect(page.getByRole("region", { name: "Request body" })).toContainText('"slug": "spring-tides"');
  await button(page, "Close").click();

  await button(page, "Delete").click();
  await button(page.getByRole("dialog"), "Delete").click();
  await expect(page.getByRole("heading", { name: "No webhooks yet" })).toBeVisible();

  await page.goto("/admin/media");
  await button(page, "Upload from a URL").click();
  await field(page, "Address").fill(`${receiver.url}/notes.txt`);
  await button(page.getByRole("dialog"), "Upload").click();
  await expect(page.getByRole("listitem").filter({ hasText: "notes.txt" })).toBeVisible();
});
