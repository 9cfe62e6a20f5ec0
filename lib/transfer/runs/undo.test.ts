import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { FILE_UID, sql } from "@/lib/cms";
import { adjustStock } from "@/lib/shop";
import { createTestSite, type TestSite } from "@/lib/testing";
import { addWebhook, LOOPBACK } from "@/lib/testing/webhooks";
import { releaseHeld } from "@/lib/webhooks/queue";
import { importPath, listImports, readImport, startImport, startUndo } from "..";
import { post, writeBlog } from "../blog-fixtures";
import { importFile } from "../tables/table-fixtures";

const BLOG = {
  "2020-01-02-harbour.md": post("title: Harbour\ntags: [sea, boats]\ncover: quay.png", "First."),
  "2021-05-06-tides.md": post("title: Tides"),
  "quay.png": await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } })
    .png()
    .toBuffer(),
};

async function undo({ ctx }: TestSite, id: number | null) {
  return (await startUndo(ctx, id ?? 0)).finished;
}

async function namesIn({ http }: TestSite, route: string): Promise<string[]> {
  return (await http.get(`/api/${route}`, { status: "draft", sort: "name" })).data.map(({ name }) => name);
}

test("undo bins what is new, but for a tag that others use, and the next import brings the same entries back", async () => {
  const site = await createTestSite();
  const { http, ctx } = site;
  const folder = await writeBlog(BLOG);
  const first = await importPath(ctx, folder);
  const [sea] = (await http.get("/api/tags", { filters: { name: "sea" } })).data;
  await http.create("/api/articles", { name: "Ours", tags: [sea.documentId] });

  expect(await undo(site, first.id)).toMatchObject({
    binned: 4,
    restored: 0,
    failed: 0,
    notes: [{ title: "sea" }],
  });
  expect([await namesIn(site, "articles"), await namesIn(site, "tags")]).toEqual([["Ours"], ["sea"]]);
  expect(await namesIn(site, "articles/bin")).toEqual(["Harbour", "Tides"]);
  expect(await ctx.documents(FILE_UID).count()).toBe(0);
  await expect(undo(site, first.id)).rejects.toThrow(/undone already/);

  const second = await importPath(ctx, folder);
  expect(second.created).toEqual(first.created);
  expect([await namesIn(site, "articles/bin"), await namesIn(site, "tags/bin")]).toEqual([[], []]);
  const { data } = await http.get("/api/articles", { filters: { name: "Harbour" }, populate: "*" });
  expect(data).toMatchObject([{ cover: { name: "quay.png" }, tags: [{ name: "sea" }, { name: "boats" }] }]);

  expect(await undo(site, second.id)).toMatchObject({ binned: 4, restored: 0 });
  expect([await namesIn(site, "articles"), await namesIn(site, "tags")]).toEqual([["Ours"], ["sea"]]);
  expect(await ctx.documents(FILE_UID).count()).toBe(0);
});

test("undo returns a changed entry to its published version and its draft, and later edits stay in history", async () => {
  const site = await createTestSite();
  const { http, ctx } = site;
  const folder = await writeBlog(BLOG);
  const path = `/api/articles/${(await importPath(ctx, folder)).created[0]?.documentId}`;
  await http.put(path, { content: "Our draft." }, { status: "draft" });
  await writeFile(join(folder, "2020-01-02-harbour.md"), post("title: Harbour\ntags: [cliffs]", "Second."));
  const { id, counts } = await importPath(ctx, folder, { overwrite: true });
  expect(counts).toMatchObject({ created: 0, updated: 1 });
  await http.put(path, { content: "Third." });

  expect(await undo(site, id)).toMatchObject({
    ...{ binned: 1, restored: 1, failed: 0 },
    notes: [{ title: "Harbour", message: expect.stringContaining("edited after") }],
  });
  expect((await http.get(path, { populate: "*" })).data).toMatchObject({
    ...{ content: expect.stringContaining("First."), cover: { name: "quay.png" } },
    tags: [{ name: "sea" }, { name: "boats" }],
  });
  expect((await http.get(path, { status: "draft" })).data.content).toBe("Our draft.");
  expect((await http.get(`${path}/versions`)).data.map(({ data }) => data.content)).toContain("Third.");
  expect(await namesIn(site, "articles")).toEqual(["Harbour", "Tides"]);
});

test("an import and its undo are one webhook each, a dry run is none, and none sends mail", async () => {
  const site = await createTestSite({ settings: LOOPBACK });
  const webhook = await addWebhook(site, await site.signIn("admin"));
  async function heard(): Promise<string[]> {
    site.passDays(1 / 24 / 60);
    await releaseHeld.run(site.ctx, new AbortController().signal);
    return (await webhook.heard()).map(({ event }) => event);
  }
  const folder = await writeBlog(BLOG);
  await importPath(site.ctx, folder, { dryRun: true });
  expect(await heard()).toEqual([]);
  const { id } = await importPath(site.ctx, folder);
  expect(await site.ctx.db.all(sql`select courier from masthead_outbox`)).toEqual([]);
  expect(await heard()).toEqual(["import.finish"]);
  await undo(site, id);
  expect(await heard()).toEqual(["import.finish"]);
});

test("the site takes writes during a dry run, and a stopped import is recorded and goes on without duplicates", async () => {
  const site = await createTestSite();
  const { ctx } = site;
  const folder = await writeBlog(BLOG);
  await ctx.rehearse(ctx.actor, (copy) =>
    copy.transaction(async (tx) => {
      await tx.documents("api::tag.tag").create({ data: { name: "Rehearsed" } });
      await site.http.create("/api/tags", { name: "Real" });
    }),
  );
  expect(await namesIn(site, "tags")).toEqual(["Real"]);

  const { id, report, finished } = await startImport(ctx, folder, { signal: AbortSignal.abort() });
  await expect(finished).rejects.toThrow(/was stopped/);
  expect(await readImport(ctx, id)).toMatchObject({ state: "stopped", report: { counts: report.counts } });
  expect((await importPath(ctx, folder)).counts.alreadyImported).toBe(report.counts.created);
  expect(await namesIn(site, "articles")).toEqual(["Harbour", "Tides"]);

  await ctx.db.run(sql`update masthead_import_runs set state = 'running' where id = ${id}`);
  await expect(undo(site, id)).rejects.toThrow(/still running/);
  site.passDays(1);
  expect((await listImports(ctx)).imports.map(({ state }) => state)).toEqual(["done", "interrupted"]);
  expect((await undo(site, id)).failed).toBe(0);
});

test("undo returns stock to what it was, less what has gone since, unless it has been counted anew", async () => {
  const site = await createTestSite();
  const { http, ctx } = site;
  const bring = (rows: string) =>
    importFile(ctx, { "stock.csv": `name,slug,price,inventory\n${rows}` }, { type: "products" });
  const stock = async () => (await http.get("/api/products", { status: "draft", sort: "name" })).data;
  await bring("Chart,chart,5,\nOar,oar,90,4\nRope,rope,9,0\nSmock,smock,60,7");
  const second = await bring("Chart,chart,5,3\nOar,oar,95,10\nRope,rope,9,2\nSmock,smock,60,8");
  const [, oar, , smock] = await stock();
  await adjustStock(ctx, oar?.documentId ?? "", { change: -1 });
  await ctx.documents("api::product.product").update(smock?.documentId ?? "", { data: { inventory: 20 } });
  expect((await stock()).map(({ inventory }) => inventory)).toEqual([3, 9, 2, 20]);

  await undo(site, second.id);
  expect((await stock()).map(({ inventory }) => inventory)).toEqual([null, 3, 0, 20]);
});
