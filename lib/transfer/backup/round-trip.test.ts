import { join } from "node:path";
import sharp from "sharp";
import { expect, inject, test } from "vitest";
import { raw, systemActor } from "@/lib/cms";
import { backUpSite, restoreSite } from "@/lib/server/backups";
import { openSite } from "@/lib/server/open-site";
import { parseSettings } from "@/lib/server/settings";
import { collection, createTestSite, temporaryFolder, writeProject } from "@/lib/testing";
import { settingsOf } from "@/lib/testing/backups";
import { callerWith, ORIGIN } from "@/lib/testing/caller";
import { addMember } from "@/lib/testing/members";
import { createTestShop, payOnTestPage } from "@/lib/testing/shop";

const LOCALES = "en,fr";
const NOTE = {
  title: { type: "string", unique: true },
  big: { type: "biginteger" },
  ratio: { type: "float" },
  done: { type: "boolean" },
  extra: { type: "json" },
  picture: { type: "media" },
  articles: { type: "relation", relation: "oneToMany", target: "api::article.article" },
  parts: { type: "dynamiczone", components: ["page.part"] },
};
const OWN_TABLE = `exports.up = async (knex) => {
  await knex.schema.createTable("visits", (table) => {
    table.increments();
    table.string("path").notNullable().unique();
    table.boolean("seen").defaultTo(true);
    table.binary("trace");
  });
  await knex.raw("insert into visits (path) values ('/one'), ('/two')");
};`;

const projectWith = (attributes) =>
  writeProject(
    collection("note", attributes, {
      options: { draftAndPublish: true },
      pluginOptions: { i18n: { localized: true } },
    }),
    {
      "src/components/page/part.json": { attributes: { text: { type: "text" } } },
      "database/migrations/visits.js": OWN_TABLE,
    },
  );

/** A site with something of everything, and a field that has been removed with its data. */
async function busySite() {
  const [wide, project] = [await projectWith({ ...NOTE, old: { type: "string" } }), await projectWith(NOTE)];
  const earlier = await createTestSite({ project: wide, settings: { LOCALES } });
  const note = await earlier.http.create("/api/notes", { title: "First", old: "retired words" });
  await earlier.cms.close();

  const site = await createTestShop({ project, dataDir: earlier.dataDir, settings: { LOCALES } });
  const { http } = site;
  const body = new FormData();
  const picture = sharp({ create: { width: 300, height: 200, channels: 3, background: "teal" } });
  body.append("files", new File([await picture.png().toBuffer()], "teal.png"));
  const [file] = (await http.send("POST", "/api/upload", { body })).body;
  const articles = [];
  for (const name of ["Été lantern 🏮", "Binned lantern", "Third"])
    articles.unshift(await http.create("/api/articles", { name, content: 'It\'s a \\ "line"\nand another' }));
  await http.put(`/api/notes/${note}`, {
    big: "9223372036854775807",
    ratio: 0.1 + 0.2,
    done: false,
    extra: { list: [1, null, "x"] },
    picture: file.id,
    articles,
    parts: [{ __component: "page.part", text: "One part" }],
  });
  await http.put(`/api/notes/${note}`, { title: "Première" }, { locale: "fr", status: "draft" });
  await http.put(`/api/notes/${note}`, { title: "First, drafted" }, { status: "draft" });
  await http.delete(`/api/articles/${articles[1]}`);
  const buyer = site.browser();
  await payOnTestPage(buyer, await buyer.checkOut({ [await site.addProduct()]: 2 }));
  await site.mails();
  await addMember(site, "reader");
  const admin = await site.signIn("admin");

  const asToken = [
    "/api/notes?populate=*",
    "/api/notes?populate=*&status=draft&locale=*",
    `/api/notes/${note}`,
    `/api/notes/${note}/versions`,
    "/api/articles?_q=ete",
    "/api/articles/bin",
    "/api/products",
    "/api/orders?populate=*",
    "/api/payments",
    "/api/users?populate=*",
    "/api/upload/files",
    file.url,
    file.formats.thumbnail.url,
  ];
  const requests = [
    ...asToken.map((path) => [path, http.credentials]),
    ["/api/_staff/audit", admin.credentials],
    ["/api/articles", {}],
  ];
  async function answersOf(api) {
    const answers = {};
    for (const [path, credentials] of requests) {
      const { status, body, headers } = await callerWith(api, credentials).get(path);
      expect([path, status]).toEqual([path, 200]);
      answers[path] = { body, tag: headers.get("etag") };
    }
    return answers;
  }
  return { site, wide, project, note, binned: articles[1], answersOf };
}

// In the run on PostgreSQL, the site goes from there into SQLite, and back.
test("a site that is restored twice over, in either database, gives the same answers", async () => {
  const { site, wide, project, note, binned, answersOf } = await busySite();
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
