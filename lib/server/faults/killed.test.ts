import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { identifier, sql } from "@/lib/cms";
import { collection, createTestSite, storageSettings, temporaryFolder, writeProject } from "@/lib/testing";
import type { Caller, TestSite } from "@/lib/testing";
import { eventually } from "@/lib/testing/faults";
import { spawnMasthead, startServer } from "@/lib/testing/processes";
import { createTestShop } from "@/lib/testing/shop";
import { importPath } from "@/lib/transfer";

const CARD = "action=card&card=4242424242424242&email=a@example.com&name=A&line1=1+Road&city=Town&country=US";

async function total(http: Caller, path: string, query = {}): Promise<number> {
  return (await http.get(path, query)).body.meta.pagination.total;
}

/** Every article has both its rows, one version, its tag, and an index entry for each row. Answers how many. */
async function countWholeArticles({ http, ctx }: TestSite): Promise<number> {
  const count = await total(http, "/api/articles", { status: "draft" });
  const { uid, searchTable } = ctx.documents("api::article.article").type;
  const stored = await ctx.db.get(sql`
    select (select count(*) from ${identifier(searchTable)}) as indexed,
      (select count(distinct entry_id) from masthead_versions where type = ${uid}) as "withHistory"`);
  expect(stored).toEqual({ indexed: 2 * count, withHistory: count });
  for (const query of [{}, { _q: "lighthouse" }, { filters: { tags: { name: "Coast" } } }])
    expect(await total(http, "/api/articles", query)).toBe(count);
  return count;
}

test("SIGKILL amid writes and payments loses nothing acknowledged, and leaves nothing half done", async () => {
  const site = await createTestShop();
  const { http, ctx, dataDir } = site;
  const [mug, tag] = [
    await site.addProduct({ inventory: 1000 }),
    await http.create("/api/tags", { name: "Coast" }),
  ];
  const server = await startServer(await storageSettings(dataDir));
  const [editor, buyer] = [server.as(http.credentials), server.as()];
  const [written, paid] = [[] as string[], [] as string[]];

  async function write(): Promise<void> {
    const article = { name: crypto.randomUUID(), content: "The lighthouse.", tags: [tag] };
    written.push(await editor.create("/api/articles", article));
  }
  async function pay(): Promise<void> {
    const body = { items: [{ documentId: mug, quantity: 2 }] };
    const { sessionId } = (await buyer.send("POST", "/api/checkout/create-session", { body })).body;
    expect((await buyer.send("POST", `/api/_test-payments/${sessionId}`, { body: CARD })).status).toBe(303);
    // At once, while this payment's event is still on its way to the order.
    if (paid.push(sessionId) >= 6) void server.kill("SIGKILL");
  }
  async function untilCutOff(work: () => Promise<void>): Promise<void> {
    await expect(async () => {
      for (;;) await work();
    }).rejects.toThrow(TypeError);
  }
  await Promise.all([write, write, pay, pay, pay].map(untilCutOff));
  expect(await server.ended).toBeNull();

  expect(await countWholeArticles(site)).toBeGreaterThanOrEqual(written.length);
  for (const documentId of written) expect((await http.get(`/api/articles/${documentId}`)).status).toBe(200);

  // What the dead server had claimed lapses, and so do the checkouts that it left open.
  site.passDays(1);
  await site.mails();
  const jobs = ctx.plugins.flatMap((plugin) => plugin.jobs ?? []);
  await jobs.find(({ name }) => name === "reconcile-orders")?.run(ctx, new AbortController().signal);
  for (const sessionId of paid) expect((await site.orderOf(sessionId)).status).toBe("paid");
  const sales = await total(http, "/api/orders", { filters: { status: "paid" } });
  expect(await total(http, "/api/payments", { filters: { status: "succeeded", amount: 25 } })).toBe(sales);
  expect(await site.staff.shopStaff.stock(mug)).toMatchObject({ inventory: 1000 - 2 * sales, held: 0 });
}, 120_000);

test("SIGKILL amid an import leaves whole entries, and running it again adds just the rest", async () => {
  const site = await createTestSite();
  const file = join(site.dataDir, "articles.csv");
  const rows = Array.from({ length: 5000 }, (_, number) => `Post ${number},The lighthouse.,Coast`);
  const writeRows = (count: number) =>
    writeFile(file, ["name,content,tags", ...rows.slice(0, count)].join("\n"));
  await writeRows(rows.length);
  const importer = await spawnMasthead(
    ["import", file, "--type", "articles"],
    await storageSettings(site.dataDir),
  );
  await eventually(async () => expect(await site.ctx.db.get(sql`select 1 from articles`)).toBeDefined());
  expect(await importer.kill("SIGKILL")).toBeNull();

  const before = await countWholeArticles(site);
  expect(before).toBeLessThan(rows.length);
  // The whole file is only there to outlast the wait for its first entry.
  await writeRows(before + 10);
  const { counts } = await importPath(site.ctx, file, { type: "articles" });
  expect(counts).toMatchObject({ alreadyImported: before, created: 10, refused: 0 });
  expect(await countWholeArticles(site)).toBe(before + 10);
});

test("SIGKILL amid a migration leaves the database as it was, and the next start completes it", async () => {
  const [dataDir, title] = [await temporaryFolder(), { type: "string" }];
  const old = await createTestSite({
    dataDir,
    headless: true,
    project: await writeProject(collection("note", { title, stars: title })),
  });
  await old.http.create("/api/notes", { title: "Lighthouse", stars: "5" });
  const project = await writeProject(collection("note", { title, stars: { type: "integer" } }), {
    "database/migrations/shout.js": `module.exports.up = async (knex) => {
      await knex.schema.createTable("shouts", (table) => table.string("title"));
      await knex.raw("update notes set title = title || '!'");
      if (process.env.HANG) await new Promise(() => setInterval(() => console.log("Halfway."), 10));
    };`,
  });
  const settings = { ...(await storageSettings(dataDir)), HANG: "yes" };
  const migration = await spawnMasthead(["migrate", "--project", project, "--headless"], settings);
  await migration.prints(/Halfway/);
  await migration.kill("SIGKILL");

  const { db } = old.ctx;
  expect(await db.get(db.dialect.hasTable("shouts"))).toBeUndefined();
  expect((await old.http.get("/api/notes")).data).toMatchObject([{ title: "Lighthouse", stars: "5" }]);
  expect(await old.cms.findTrouble()).toBeUndefined();

  const next = await createTestSite({ dataDir, headless: true, project });
  const { data } = await next.http.get("/api/notes", { _q: "lighthouse" });
  expect(data).toMatchObject([{ title: "Lighthouse!", stars: 5 }]);
  expect(await old.cms.findTrouble()).toContain("must be restarted");
});
