import { join } from "node:path";
import { expect, test } from "vitest";
import { createApiToken, revokeApiToken } from "@/lib/cms";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { createTestSite, temporaryFolder } from "@/lib/testing";
import { settingsOf } from "@/lib/testing/backups";
import { bearer } from "@/lib/testing/members";

test("a restore keeps revoked what was revoked since, and not a later token of the same name", async () => {
  const site = await createTestSite();
  const [settings, file] = [await settingsOf(site.dataDir), join(await temporaryFolder(), "site.tar.gz")];
  const create = (name: string) => createApiToken(site.ctx, { name, type: "full-access" });
  await create("Build");
  await revokeApiToken(site.ctx, "Build");
  site.passDays(1);
  const tokens = [await create("Build"), await create("Leaked")];
  await backUpSite(settings, file);
  tokens.push(await create("Later"));
  const statuses = () =>
    Promise.all(tokens.map(async (token) => (await bearer(site, token).get("/api/tags/bin")).status));
  // A token that has been used is answered from memory.
  expect(await statuses()).toEqual([200, 200, 200]);
  await revokeApiToken(site.ctx, "Leaked");
  expect(await statuses()).toEqual([200, 401, 200]);

  for (const time of ["first", "second"]) {
    expect((await restoreSite(settings, file, { force: true })).stillRevoked, time).toEqual(["Leaked"]);
    expect(await statuses()).toEqual([200, 401, 401]);
  }
});
