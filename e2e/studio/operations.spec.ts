import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "../../lib/cms/database/sql";
import { openSqlite } from "../../lib/cms/database/sqlite";
import { expect, expectAccessible, test } from "../support/fixtures";
import { startMock } from "../support/mock";
import { button, expectToast, navLink } from "./studio";

test.use({ settings: { ALLOWED_PRIVATE_HOSTS: "127.0.0.1" } });

test("an admin sees a failed job, the last backup and the outbox, and retries", async ({
  page,
  server,
  api,
  signInAs,
}) => {
  await signInAs("admin");
  await page.goto("/admin");
  await navLink(page, "Operations").click();
  for (const text of ["No job has failed.", "This site has not been backed up.", "Nothing is waiting."])
    await expect(page.getByText(text)).toBeVisible();

  const receiver = await startMock("");
  receiver.status = 500;
  const data = { name: "Site builds", url: receiver.url, events: ["entry.create"] };
  const added = await page.request.post("/api/_staff/webhooks", { data, headers: { Origin: server.url } });
  expect(added.ok()).toBe(true);
  await api.collection("tags").create({ name: "News" });
  await server.arrange(["backup", join(server.dataDir, "site.tar.gz")]);
  const database = openSqlite(join(server.dataDir, "masthead.db"));
  const now = new Date().toISOString();
  await database.run(
    sql`insert into masthead_job_failures values ('nightly-digest', 'The feed timed out.', ${now})`,
  );
  for (const subject of ["Your receipt", "Welcome"])
    await database.run(sql`insert into masthead_outbox (courier, lane, payload, created_at, attempts, last_error)
      values ('mail', 'mail', ${JSON.stringify({ to: "gone@example.com", subject })}, ${now}, 1, '550 No such mailbox')`);
  await database.close();

  await page.reload();
  const rows = page.getByRole("table", { name: "Outbox" }).getByRole("row");
  await expect(page.getByText("The job “nightly-digest” failed.")).toBeVisible();
  await expect(page.getByText(/site\.tar\.gz$/)).toBeVisible();
  await expect(rows).toContainText([
    "Message",
    /Your receipt.*No such mailbox.*Given up/,
    /Welcome/,
    /Webhook 1.*500.*Retrying/,
  ]);
  await expectAccessible(page);

  await button(page, /^Discard Your receipt/).click();
  await button(page.getByRole("dialog"), "Discard").click();
  await expectToast(page, "Discarded.");
  await button(page, /^Retry Welcome/).click();
  await expect(rows).toHaveText([/Message/, /Webhook 1/]);
  expect(await readdir(join(server.dataDir, "mail"))).toHaveLength(1);

  await signInAs("editor");
  await page.reload();
  await expect(navLink(page, "Settings")).toBeVisible();
  await expect(navLink(page, "Operations")).toHaveCount(0);
  await expect(page.getByRole("heading", { name: "Outbox" })).toHaveCount(0);
});
