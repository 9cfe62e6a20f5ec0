import { expect, test, vi } from "vitest";
import { raw, sql } from "@/lib/cms/database/sql";
import { collection, createTestSite, writeProject } from "@/lib/testing";

const attributes = {
  name: { type: "string" },
  rank: { type: "integer" },
  serial: { type: "biginteger" },
  next: { type: "relation", relation: "manyToOne", target: "api::note.note" },
};

test("a shape that has proved slow is logged once with an index for it, and answers the same from apart", async () => {
  const project = await writeProject(collection("note", attributes));
  const { http, ctx } = await createTestSite({ project, headless: true, settings: { SLOW_QUERY_MS: "0" } });
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const apart = vi.spyOn(ctx.db, "apart");
  const next = await http.create("/api/notes", { name: "Été", rank: 1, serial: "9007199254740993" });
  await http.create("/api/notes", { name: "Été", rank: 2, serial: "9007199254740993", next });
  const filters = { serial: "9007199254740993", name: { $containsi: "ÉT" } };
  const ask = async () =>
    (await http.get("/api/notes", { filters, sort: "rank:desc", populate: "next" })).body;

  const first = await ask();
  expect(first.data).toMatchObject([{ rank: 2, next: { rank: 1 } }, { rank: 1 }]);
  expect(apart).not.toHaveBeenCalled();
  expect(await ask()).toEqual(first);
  expect(apart).toHaveBeenCalledTimes(2);
  expect(warn.mock.calls.map(([line]) => line.replace(/\d+ ms/, "N ms"))).toEqual([
    'Slow query, N ms: api::note.note, filtered by serial and name, sorted by rank. Try "indexes": [["serial","rank:desc"]] in the schema\'s options.',
    "Slow query, N ms: api::note.note, populating next.",
  ]);

  await http.create("/api/notes", { name: "Été", rank: 3, serial: "9007199254740993" });
  expect((await ask()).data).toHaveLength(3);
});

test("one slow run proves nothing, two do, and twenty quick ones clear a shape again", async () => {
  const { http, ctx } = await createTestSite({ settings: { SLOW_QUERY_MS: "100" } });
  vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const spies = { timed: vi.spyOn(ctx.db, "timed"), apart: vi.spyOn(ctx.db, "apart") };
  const runsApart = async (milliseconds: number): Promise<boolean> => {
    for (const spy of Object.values(spies)) spy.mockClear().mockResolvedValue({ rows: [], milliseconds });
    await http.get("/api/tags");
    return spies.apart.mock.calls.length > 0;
  };
  const places = [];
  for (const milliseconds of [150, 1, 150, ...Array(21).fill(1)]) places.push(await runsApart(milliseconds));
  expect(places).toEqual([false, false, false, ...Array(20).fill(true), false]);
});

test("a read that runs apart holds up no other, is stopped at its limit, and leaves room for the next", async () => {
  const { ctx, http } = await createTestSite();
  const endless = raw("with recursive n (i) as (select 1 union all select 1 from n) select count(*) from n");

  const stopped = expect(ctx.db.apart(endless, 200)).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining("at most 0.2 seconds"),
  });
  const impatient = expect(ctx.db.apart(sql`select 1`, 1)).rejects.toMatchObject({ status: 429 });
  const patient = ctx.db.apart(sql`select 1 as one`, 60_000);

  expect((await http.get("/api/tags")).status).toBe(200);
  await Promise.all([stopped, impatient]);
  expect((await patient).rows).toEqual([{ one: 1 }]);
});

test("an index that a schema declares is made, used and dropped again, and a wrong one is refused", async () => {
  const open = async (indexes, dataDir?: string) => {
    const project = await writeProject(collection("note", attributes, { options: { indexes } }));
    return createTestSite({ project, headless: true, dataDir });
  };
  const planOf = ({ ctx: { db } }) =>
    db.transaction(async (tx) => {
      const isSqlite = tx.dialect.name === "sqlite";
      // PostgreSQL would rather sort so few rows.
      if (!isSqlite) await tx.run(raw("set local enable_sort = off"));
      const page = `select _row from notes where _deleted_at is null and _draft = 0 and name = 'a'
        order by rank desc nulls last, id desc limit 25`;
      return JSON.stringify(await tx.all(raw(`explain ${isSqlite ? "query plan" : ""} ${page}`)));
    });

  const indexed = await open([["name", "rank:desc"]]);
  const plan = await planOf(indexed);
  expect(plan).toContain("notes__by~name~rank~desc_idx");
  expect(plan).not.toMatch(/TEMP B-TREE|Sort/);
  expect(await planOf(await open([], indexed.dataDir))).not.toContain("notes__by");

  await expect(open([["rnak"]])).rejects.toThrow("options.indexes: the field rnak does not exist");
  await expect(open([["next"]])).rejects.toThrow("next is a link");
});
