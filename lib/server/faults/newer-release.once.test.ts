import { hash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORMAT, sql } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { spawnMasthead } from "@/lib/testing/processes";

test("a server refuses a database from a newer release, in plain words, and changes no byte of it", async () => {
  const { ctx, cms, dataDir } = await createTestSite();
  await ctx.db.run(sql`update masthead_model set state = json_set(state, '$.format', ${FORMAT + 1})`);
  await cms.close();
  const digest = async (): Promise<string> => hash("sha256", await readFile(join(dataDir, "masthead.db")));
  const before = await digest();

  const server = await spawnMasthead(["start", "--demo"], { DATA_DIR: dataDir });
  expect(await server.ended).toBe(1);
  expect(server.output()).toMatch(/^This database was written by a newer release/m);
  expect(await digest()).toBe(before);
});
