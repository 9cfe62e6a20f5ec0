import { copyFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  formatPlan,
  migrateCms,
  openCms,
  sql,
  systemActor,
  type CmsOptions,
  type Database,
  type Plugin,
} from "@/lib/cms";
import { grantToRole } from "@/lib/members";
import { parseSettings } from "@/lib/server/settings";
import { openSite } from "@/lib/server/site/open-site";
import { collection, createTestSite, storageSettings, temporaryFolder, writeProject } from "@/lib/testing";
import { component, DRAFT, evolvingSite, relation, string, withDrafts } from "@/lib/testing/evolving-site";

const post = (attributes: object, rest?: object): Record<string, object> =>
  collection("post", { title: string, ...attributes }, rest);

test("a dry run gives the plan and its obstacles, and changes nothing", async () => {
  const site = await evolvingSite();
  expect(formatPlan(await site.migrate({ dryRun: true }, post({})))).toContain(
    "Add the collection type api::post.post.",
  );
  expect(await readdir(site.dataDir)).toEqual([]);

  const era = await site.start(post({ note: string }));
  const id = await era.http.create("/api/posts", { note: "n" });
  expect(
    (await site.migrate({ dryRun: true, prune: true }, post({ stars: { type: "integer" } }))).changes,
  ).toEqual([
    { action: "add", summary: "Add the field stars of api::post.post (integer)." },
    { action: "retire", summary: "Retire the field note of api::post.post (string); its data is kept." },
    { action: "drop", summary: "Drop the field note of api::post.post (string), which is retired." },
  ]);
  await expect(site.migrate({ dryRun: true }, post({ note: { type: "date" } }))).rejects.toThrow(id);
  expect(await era.read("/api/posts")).toMatchObject([{ note: "n" }]);
  expect((await site.start(post({ note: string }))).plan).toBe("");
});

test("pruning drops all retired data beside a running site, after making a copy that opens as a site", async () => {
  const seo = { type: "component", component: "block.seo" };
  const full = [
    collection("tag", { name: string }),
    component("block.seo", { text: string, extra: string }),
    post(
      {
        note: string,
        big: { type: "biginteger" },
        ratio: { type: "float" },
        tags: relation("manyToMany", "tag"),
        seo,
        old: seo,
      },
      withDrafts,
    ),
  ];
  const lean = [component("block.seo", { text: string }), post({ seo })];
  const site = await evolvingSite();
  let era = await site.start(...full);
  const values = {
    title: "a",
    note: "gone",
    big: "9007199254740993",
    ratio: 0.1,
    seo: { text: "s", extra: "gone" },
    old: { text: "gone" },
  };
  const id = await era.http.create("/api/posts", {
    ...values,
    tags: [await era.http.create("/api/tags", { name: "gone" })],
  });
  await era.http.create("/api/posts", { title: "gone", seo: { text: "gone" } }, DRAFT);
  await grantToRole(era.ctx, "public", ["api::tag.tag.find"]);

  era = await site.start(...lean);
  const { copy = "" } = await site.migrate({ prune: true }, ...lean);
  expect(
    await Promise.all(["tags", "posts__tags_links", "posts", "components_block_seo"].map(era.count)),
  ).toEqual([null, null, 1, 1]);
  expect(JSON.stringify(await era.ctx.db.all(sql`select data from masthead_versions`))).not.toContain("gone");
  expect((await era.http.put(`/api/posts/${id}`, { seo: { text: "t" } })).status).toBe(200);
  expect(await site.migrate({ prune: true }, ...lean)).toEqual({ isNew: false, changes: [], notices: [] });
  era = await site.start(...full);
  expect((await era.anonymous.get("/api/tags")).status).toBe(403);
  expect(await era.read("/api/posts", { populate: "*", ...DRAFT })).toMatchObject([
    { title: "a", note: null, tags: [], old: null },
  ]);

  const DATA_DIR = await temporaryFolder();
  await copyFile(copy, join(DATA_DIR, "masthead.db"));
  const flags = { project: await writeProject(...full), headless: true };
  const cms = await openSite(parseSettings({ DATA_DIR }), flags, { mayMigrate: true });
  onTestFinished(cms.close);
  const posts = cms.as(systemActor("test")).documents("api::post.post");
  expect(
    (await posts.findPage({ populate: "*", _q: "gone", sort: "title", ...DRAFT })).entries,
  ).toMatchObject([{ ...values, tags: [{ name: "gone" }] }, { title: "gone" }]);
  await expect(posts.create({ data: { title: "new", seo: { text: "new" } } })).resolves.toMatchObject({
    title: "new",
  });
});

test("a running site keeps writing after an addition, and stops once its model no longer fits", async () => {
  const site = await evolvingSite();
  const { http } = await site.start(post({}, withDrafts));
  await site.migrate({}, post({ note: string }, withDrafts));
  expect((await http.post("/api/posts", { title: "a" }, DRAFT)).status).toBe(201);
  await site.migrate({}, post({ note: string }));
  expect((await http.post("/api/posts", { title: "b" }, DRAFT)).status).toBe(503);
});

test("other commands refuse another model, and name the flags that the database was made with", async () => {
  const project = await writeProject(post({}));
  const { dataDir } = await createTestSite({ project, headless: true });
  const settings = parseSettings(await storageSettings(dataDir));
  await expect(openSite(settings, {}, { mayMigrate: false })).rejects.toThrow(
    `made with --project ${project} --headless`,
  );
});

async function optionsWith(
  dataDir: string,
  field: string,
  migrations: Plugin["migrations"] = [],
): Promise<CmsOptions> {
  const [schema] = Object.values(collection("post", { [field]: string }));
  const project = {
    name: "project",
    contentTypes: [{ uid: "api::post.post", origin: "a test", schema }],
    migrations,
  };
  const migration = { mayChange: true, madeWith: "no flags" };
  return { ...parseSettings(await storageSettings(dataDir)), plugins: [project], migration };
}

test("a project's migrations run once and in order, before the schemas, even when two starts race", async () => {
  const dataDir = await temporaryFolder();
  const first = await openCms(await optionsWith(dataDir, "title"));
  onTestFinished(first.close);
  await first
    .as(systemActor("test"))
    .documents("api::post.post")
    .create({ data: { title: "a" } });

  const ran: string[] = [];
  const migration = (
    name: string,
    statement: ReturnType<typeof sql>,
  ): NonNullable<Plugin["migrations"]>[number] => ({
    name,
    beforeModel: true,
    up: (db: Database) => db.run(statement).then(() => ran.push(name)),
  });
  const migrations = [
    migration("1", sql`alter table posts rename column title to headline`),
    migration("2", sql`update posts set headline = headline || ' checked'`),
  ];
  const broken = await optionsWith(dataDir, "headline", [
    ...migrations,
    migration("3", sql`drop table nonesuch`),
  ]);
  await expect(openCms(broken)).rejects.toThrow("The migration project/3 failed, so nothing was changed");

  ran.length = 0;
  const options = await optionsWith(dataDir, "headline", migrations);
  expect(formatPlan(await migrateCms(options, { dryRun: true }))).toContain("- Run the migration project/1.");
  const racers = await Promise.all([openCms(options), openCms(options)]);
  for (const cms of racers) onTestFinished(cms.close);
  expect(ran).toEqual(["1", "2"]);
  const { entries } = await racers[1]
    .as(systemActor("test"))
    .documents("api::post.post")
    .findPage({ _q: "checked" });
  expect(entries).toMatchObject([{ headline: "a checked" }]);
  expect((await migrateCms(await optionsWith(dataDir, "headline"), {})).changes).toEqual([]);
});

test.for([
  ['"format":1', '"format":2'],
  ['"migrations":[', '"migrations":["core/from-the-future",'],
])("a database from a newer release is refused untouched (%s)", async ([now, later]) => {
  const site = await evolvingSite();
  const { db } = (await site.start(post({}))).ctx;
  await db.run(sql`update masthead_model set state = replace(state, ${now}, ${later})`);
  const stored = await db.all(sql`select * from masthead_model`);
  expect(await site.refusal(post({ note: string }))).toContain("newer release");
  expect(await db.all(sql`select * from masthead_model`)).toEqual(stored);
});

test("a table that Masthead did not make is never taken over", async () => {
  const site = await evolvingSite();
  await (await site.start()).ctx.db.run(sql`create table posts (title text)`);
  expect(await site.refusal(post({}))).toContain("a table posts that Masthead did not make");
});

test("a plan lists the indexes that come and go, which a running server does not mind", async () => {
  const indexed = (...indexes: string[][]) =>
    collection("note", { name: string, rank: { type: "integer" } }, { options: { indexes } });
  const site = await evolvingSite();
  const { cms } = await site.start(indexed(["name"]));
  for (const dryRun of [true, false])
    expect((await site.migrate({ dryRun }, indexed(["name", "rank:desc"]))).changes).toMatchObject([
      { summary: "Remove the index of the table notes on name." },
      { summary: "Add an index of the table notes on name, rank:desc." },
    ]);
  expect(await cms.findTrouble()).toBeUndefined();
});
