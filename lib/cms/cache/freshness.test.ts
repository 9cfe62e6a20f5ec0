import { expect, test } from "vitest";
import { ACCESS_TAG, cachedLookup, createApiToken, markChanged, revokeApiToken, SITE_TAG } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { sql } from "../database/sql";

const ARTICLE = "api::article.article";

test("what is kept in memory is outdated by exactly the writes that bear on it, whoever makes them", async () => {
  const { ctx, dataDir } = await createTestSite();
  const other = await createTestSite({ dataDir });
  const { freshness } = ctx;
  async function outdatedBy(write: () => Promise<unknown>): Promise<string[]> {
    const stamp = await freshness.catchUp();
    await write();
    await freshness.catchUp();
    return [ARTICLE, ACCESS_TAG].filter((tag) => !freshness.holds(stamp, [tag]));
  }

  expect(await outdatedBy(() => other.http.create("/api/tags", { name: "Maps" }))).toEqual([]);
  expect(await outdatedBy(() => other.http.create("/api/articles", { name: "Tides" }))).toEqual([ARTICLE]);
  expect(await outdatedBy(() => createApiToken(other.ctx, { name: "Feed", type: "read-only" }))).toEqual([
    ACCESS_TAG,
  ]);
  expect(await outdatedBy(() => markChanged(other.ctx, SITE_TAG))).toEqual([ARTICLE, ACCESS_TAG]);
  const rewind = sql`delete from masthead_tag_changes where tag = ${SITE_TAG}`;
  expect(await outdatedBy(() => other.ctx.db.run(rewind))).toEqual([ARTICLE, ACCESS_TAG]);

  let lookups = 0;
  const tokenNamed = cachedLookup([ACCESS_TAG], ({ db }, name: string) => {
    lookups++;
    return db.get(sql`select type from masthead_tokens where name = ${name}`);
  });
  await createApiToken(other.ctx, { name: "Build", type: "read-only" });
  const twice = [await tokenNamed(ctx, "Build"), await tokenNamed(ctx, "Build")];
  expect([twice, lookups]).toEqual([[{ type: "read-only" }, { type: "read-only" }], 1]);

  await ctx.transaction(async (tx) => {
    await revokeApiToken(tx, "Build");
    expect(await tokenNamed(tx, "Build")).toBeUndefined();
    expect(await tokenNamed(ctx, "Build")).toEqual({ type: "read-only" });
  });
  expect(await tokenNamed(ctx, "Build")).toBeUndefined();
});
