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
  const [now, mail] = [
    new Date().toISOString(),
    JSON.stringify({ to: "gone@example.com", subject: "Your receipt" }),
  ];
  await database.run(
    sql`insert into masthead_job_failures values ('nightly-digest', 'The feed timed out.', ${now})`,
  );
  await database.run(sql`insert into masthead_outbox (courier, lane, payload, created_at, attempts, last_error)
    values ('mail', 'mail', ${mail}, ${now}, 1, '550 No such mailbox')`);
  await database.close();

  await page.reload();
  const rows = page.getByRole("table", { name: "Outbox" }).getByRole("row");
  await expect(page.getByText("The job “nightly-digest” failed.")).toBeVisible();
  await expect(page.getByText(/site\.tar\.gz$/)).toBeVisible();
  await expect(rows).toContainText([
    "Message",
    /Your receipt.*No such mailbox.*Given up/,
    /Webhook 1.*500.*Retrying/,
  ]);
  await expectAccessible(page);

  await button(page, /^Discard Your receipt/).click();
  await button(page.getByRole("dialog"), "Discard").click();
  await expectToast(page, "Discarded.");
  await button(page, "Retry Webhook 1").click();
  await expectToast(page, "It is being tried again.");
  receiver.status = 200;
  await page.request.post("/api/_staff/outbox/retry", { headers: { Origin: server.url } });
  await expect(page.getByText("Nothing is waiting.")).toBeVisible();

  await signInAs("editor");
  await page.reload();
  await expect(navLink(page, "Settings")).toBeVisible();
  await expect(navLink(page, "Operations")).toHaveCount(0);
  await expect(page.getByRole("heading", { name: "Outbox" })).toHaveCount(0);
});
