import { button, DRAFT, navLink, openNewDraft, toast } from "../studio/studio";
import { expect, expectAccessible, test } from "../support/fixtures";

test.use({ timezoneId: "Europe/Paris" });

test("an editor schedules an article across a clock change, and Home tells of one that failed", async ({
  page,
  api,
  signInAs,
}) => {
  await signInAs("editor");
  const { documentId } = await openNewDraft(page, api, { name: "Tides" });
  const addressOf = (id: string) => ({ route: "articles", single: false, documentId: id, locale: null });
  await button(page, "Publish later").click();
  const dialog = page.getByRole("dialog", { name: "Publish later" });
  async function schedule(time: string) {
    await dialog.getByLabel("Date and time").fill(time);
    await button(dialog, "Schedule").click();
  }
  await schedule("2099-03-29T02:30");
  await expect(dialog.getByRole("alert")).toContainText("There is no 02:30 in Europe/Paris");
  await schedule("2099-10-25T02:30");
  await dialog.getByLabel("Which one?").selectOption("After the clocks go back (UTC+01:00)");
  await expectAccessible(page);
  await button(dialog, "Schedule").click();
  await expect(toast(page, "Scheduled.")).toBeVisible();
  await expect(page.getByRole("region", { name: "Schedule" })).toContainText(
    /Goes live Oct 25, 2099, 2:30\sAM/,
  );
  expect(await api.schedule.find(addressOf(documentId))).toMatchObject([{ at: "2099-10-25T01:30:00.000Z" }]);

  await page.goto("/admin/calendar?month=2099-09");
  await button(page, "Next month").click();
  await expect(page.getByRole("cell", { name: "October 25" }).getByRole("link")).toHaveText(
    /Goes live at 2:30\sAM Tides/,
  );
  await expectAccessible(page);

  const nameless = await api.collection("articles").create({}, DRAFT);
  for (const id of [nameless.documentId, documentId]) {
    // On a slow machine, the moment may pass before the request arrives.
    await expect(async () => {
      await api.schedule.set(addressOf(id), {
        action: "publish",
        at: new Date(Date.now() + 500).toISOString(),
      });
    }).toPass();
  }
  await expect.poll(async () => (await page.request.get("/articles/tides")).status()).toBe(200);
  await navLink(page, "Home").click();
  const notice = page.getByRole("alert").filter({ hasText: "“Untitled” was not published as scheduled." });
  await expect(notice).toContainText("name is required");
  await expectAccessible(page);
  await button(notice, "Dismiss").click();
  await expect.poll(async () => (await api.schedule.list({ failed: true })).data).toEqual([]);
});
