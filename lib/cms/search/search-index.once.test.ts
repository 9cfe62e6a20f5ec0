import { expect, test } from "vitest";
import { identifier, sql } from "@/lib/cms";
import { collection, createTestSite, writeProject } from "@/lib/testing";

test("emptying the bin leaves merging SQLite's index to later writes, so its cost does not grow with the site", async () => {
  const project = await writeProject(collection("note", { title: { type: "string" } }));
  const { ctx } = await createTestSite({ project, headless: true });
  const notes = ctx.documents("api::note.note");
  const parts = () =>
    ctx.db.all(sql`select distinct segid from ${identifier(`${notes.type.searchTable}_idx`)} order by segid`);
  for (let n = 0; n < 118; n++) {
    const { documentId } = await notes.create({ data: { title: `Note ${n}` } });
    if (n < 100) await notes.moveToBin(documentId);
  }

  const before = await parts();
  expect(before.length, "A merge is due").toBeGreaterThan(4);
  expect(await notes.emptyBin()).toBe(100);
  expect(await parts()).toEqual(before);

  const settings = sql`select k, v from ${identifier(`${notes.type.searchTable}_config`)} where k like '%merge'`;
  expect(await ctx.db.all(settings), "It is on again").toEqual([
    { k: "automerge", v: 4 },
    { k: "deletemerge", v: 10 },
  ]);
});
