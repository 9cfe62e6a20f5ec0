import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { raw, systemActor } from "@/lib/cms";
import { parseSettings } from "@/lib/server/settings";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { openSite } from "@/lib/server/site/open-site";
import { createTestSite, temporaryFolder } from "@/lib/testing";
import { settingsOf } from "@/lib/testing/backups";
import { answersTo, busySite, LOCALES } from "@/lib/testing/busy-site";
import { ORIGIN } from "@/lib/testing/caller";
import { backupStatus } from "./record";

// In the run on PostgreSQL, the site goes from there into SQLite, and back.
test("a site that is restored twice over, in either database, gives the same answers", async () => {
  const { site, wide, project, note, binned, requests } = await busySite();
  for (const path of ["/v3/notes", "/v4/api/notes?populate=*"]) requests.push([path, site.http.credentials]);
  const answersOf = (api) => answersTo(api, requests);
  const expected = await answersOf(site.api);
  expect(expected["/api/articles?_q=ete"].body.data).toHaveLength(1);
  const folder = await temporaryFolder();
  const [first, second] = [join(folder, "first.tar.gz"), join(folder, "second.tar.gz")];

  expect(await backUpSite(await settingsOf(site.dataDir), first)).toMatchObject({
    files: 2,
    missingFiles: [],
  });
  const onSqlite = parseSettings({ DATA_DIR: await temporaryFolder(), LOCALES });
  expect(await restoreSite(onSqlite, first)).toMatchObject({ leftOut: [], files: 2 });
  const between = await openSite(onSqlite, { project }, { mayMigrate: false });
  try {
    expect(between.as(systemActor("test")).db.dialect.name).toBe("sqlite");
    expect(await answersOf(await between.startApi(ORIGIN))).toEqual(expected);
    await backUpSite(onSqlite, second);
  } finally {
    await between.close();
  }

  const dataDir = await temporaryFolder();
  const settings = { ...(await settingsOf(dataDir)), locales: onSqlite.locales };
  expect(await restoreSite(settings, second)).toMatchObject({ leftOut: [] });
  const last = await openSite(settings, { project }, { mayMigrate: false });
  expect(await answersOf(await last.startApi(ORIGIN)).finally(last.close)).toEqual(expected);

  // It can be written to as before, and the removed field comes back with its data.
  const { http, ctx } = await createTestSite({ project: wide, dataDir, settings: { LOCALES } });
  expect(ctx.db.dialect.name).toBe(inject("postgresUrl") ? "postgres" : "sqlite");
  expect((await backupStatus(ctx)).lastSuccess).toMatchObject({ file: second, scheduled: false });
  expect((await http.get(`/api/notes/${note}`)).data.old).toBe("retired words");
  expect((await http.post("/api/notes", { title: "First" })).status).toBe(400);
  const nextId = async (caller) => (await caller.post("/api/articles", { name: "Fourth" })).data.id;
  expect(await nextId(http)).toBe(await nextId(site.http));
  expect((await http.put(`/api/articles/bin/${binned}/recover`)).status).toBe(200);
  expect((await http.get("/api/articles", { _q: "lantern" })).data).toHaveLength(2);
  await ctx.db.run(raw("insert into visits (path) values ('/three')"));
  expect(
    await ctx.db.all(raw("select id, path, cast(seen as integer) as seen from visits order by id")),
  ).toEqual(["/one", "/two", "/three"].map((path, index) => ({ id: index + 1, path, seen: 1 })));
  await expect(ctx.db.run(raw("insert into visits (path) values ('/one')"))).rejects.toThrow();
  await expect(ctx.db.run(raw("update masthead_audit set action = 'x'"))).rejects.toThrow("allows no update");
});
