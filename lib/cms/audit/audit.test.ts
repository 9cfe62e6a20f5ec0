import { expect, test } from "vitest";
import { recordAudit, sql, startJobs } from "@/lib/cms";
import { createTestSite, type Caller } from "@/lib/testing";
import { DRAFT } from "@/lib/testing/evolving-site";

const LOG = "/api/_staff/audit";

async function actionsIn(caller: Caller, query: object): Promise<string[]> {
  return (await caller.get(LOG, query)).data.map(({ action }: { action: string }) => action).reverse();
}

test("a document's whole life is logged, outlives its purge, and can be filtered but not changed", async () => {
  const { http, anonymous, signIn } = await createTestSite();
  const editor = await signIn("editor", "edith");
  const documentId = await http.create("/api/articles", { name: "Éphémère" });
  const path = `/api/articles/${documentId}`;
  for (const content of ["a", "ab"])
    await editor.send("PUT", path, {
      query: DRAFT,
      body: { data: { content } },
      headers: { "Masthead-Autosave": "true" },
    });
  await http.put(path, { kind: "refused" });
  await editor.delete(path);
  await http.delete(`${path}/permanent-delete`);

  const life = ["content.create", "content.publish", "content.autosave", "content.bin", "content.purge"];
  expect(await actionsIn(http, { documentId })).toEqual(life);
  expect(await actionsIn(http, { _q: "ÉPHÉM" })).toEqual(life);
  expect((await http.get(LOG, { action: "content.purge" })).data).toMatchObject([
    { subject: "Éphémère", type: "api::article.article", actor: { kind: "token" }, via: "rest" },
  ]);
  const { actors } = (await http.get(`${LOG}/summary`)).data;
  expect(actors[0]).toMatchObject({ kind: "staff", name: "edith" });
  expect(await actionsIn(http, { actor: `staff:${actors[0].id}`, action: "content" })).toEqual(
    life.slice(2, 4),
  );
  expect(await actionsIn(http, { documentId, to: "2020-01-01" })).toEqual([]);

  const refusals = [
    ...(await Promise.all([LOG, `${LOG}/export`, `${LOG}/summary`].map((route) => editor.get(route)))),
    await anonymous.get(LOG),
    await http.get(LOG, { from: "last week" }),
    await http.get(LOG, { colour: "red" }),
    await http.post(LOG, {}),
    await http.delete(LOG),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403, 403, 400, 400, 405, 405]);
});

test("the export holds every match as text, without secrets, until the retention ends", async () => {
  const { http, ctx, passDays } = await createTestSite({ settings: { AUDIT_RETENTION_DAYS: "10" } });
  await ctx.transaction(async (tx) => {
    for (let number = 0; number < 501; number++) await recordAudit(tx, { action: "test.old" });
  });
  passDays(6);
  await recordAudit(ctx, {
    action: "test.new",
    subject: '=SUM("a",\nb)',
    details: { form: { password: "hunter2" } },
  });

  const { body, headers } = await http.get(`${LOG}/export`, { action: "test" });
  expect(headers.get("content-type")).toContain("text/csv");
  const [header, newest, ...older] = body.trimEnd().split("\r\n");
  expect([header, newest, older.length]).toEqual([
    expect.stringContaining('"Action","Subject"'),
    expect.stringContaining(`"test.new","'=SUM(""a"",\nb)",,,,"{""form"":{""password"":""[hidden]""}}"`),
    501,
  ]);

  passDays(6);
  const jobs = startJobs(ctx);
  await jobs.caughtUp.finally(jobs.stop);
  await expect(ctx.db.run(sql`update masthead_audit set subject = 'Other'`)).rejects.toThrow("no update");
  await expect(ctx.db.run(sql`delete from masthead_audit`)).rejects.toThrow("no delete");
  await expect(ctx.db.run(sql`truncate masthead_audit`)).rejects.toThrow("truncate");
  expect(await actionsIn(http, {})).toEqual(["test.new", "audit.export"]);
});
