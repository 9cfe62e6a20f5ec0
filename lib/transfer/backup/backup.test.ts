import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { raw } from "@/lib/cms";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { createTestSite, temporaryFolder } from "@/lib/testing";
import { settingsOf } from "@/lib/testing/backups";
import { openRecord, saveRecord } from "../runs/records";
import { backupStatus } from "./record";

async function upload({ http }, name) {
  const body = new FormData();
  body.append("files", new File([`the text of ${name}`], name));
  return (await http.send("POST", "/api/upload", { body })).body[0];
}

const namesOn = async ({ anonymous }) => (await anonymous.get("/api/articles")).data.map(({ name }) => name);

test("a snapshot sees one moment, and holds up no write", async () => {
  const { ctx, http } = await createTestSite();
  const count = raw("select count(*) as versions from masthead_versions");
  await ctx.db.snapshot(async (snapshot) => {
    const before = await snapshot.get(count);
    await http.create("/api/tags", { name: "Meanwhile" });
    expect(await snapshot.get(count)).toEqual(before);
    expect(await ctx.db.get(count)).not.toEqual(before);
  });
});

test("a site in use is replaced only by force, under its running server, and can be had back", async () => {
  const site = await createTestSite();
  const settings = await settingsOf(site.dataDir);
  const file = join(await temporaryFolder(), "site.tar.gz");
  await site.http.create("/api/articles", { name: "Earlier" });
  const [kept, lost] = [await upload(site, "kept.txt"), await upload(site, "lost.txt")];
  rmSync(join(site.dataDir, lost.url));
  expect(await backUpSite(settings, file)).toMatchObject({ files: 1, missingFiles: [lost.hash + lost.ext] });
  expect(statSync(file).mode & 0o077).toBe(0);
  const { id } = (await site.http.post("/api/articles", { name: "Later" })).data;
  const later = await upload(site, "later.txt");

  await expect(restoreSite(settings, file)).rejects.toThrow(/not empty.*--force/);
  expect(await namesOn(site)).toEqual(["Earlier", "Later"]);

  const running = await openRecord(site.ctx, "export.xml", false);
  await expect(restoreSite(settings, file, { force: true })).rejects.toThrow("Import 1 is still at work");
  await saveRecord(site.ctx, running, { state: "stopped" });

  const { replaced, needsRestart } = await restoreSite(settings, file, { force: true });
  expect(needsRestart).toBe(false);
  expect(await namesOn(site)).toEqual(["Earlier"]);
  expect((await site.anonymous.get(kept.url)).body).toBe("the text of kept.txt");
  expect(existsSync(join(site.dataDir, later.url))).toBe(false);
  // The id that "Later" had is not given out again.
  expect((await site.http.post("/api/articles", { name: "Afterwards" })).data.id).toBeGreaterThan(id);

  await restoreSite(settings, replaced, { force: true });
  expect(await namesOn(site)).toEqual(["Earlier", "Later"]);
  expect((await site.anonymous.get(later.url)).body).toBe("the text of later.txt");
});

test("scheduled backups keep their number, are not repeated by a restart, and record how they went", async () => {
  const folder = await temporaryFolder();
  const BACKUP_DIR = join(folder, "backups");
  const site = await createTestSite({
    settings: { BACKUP_SCHEDULE: "@daily", BACKUP_KEEP: "2", BACKUP_DIR },
  });
  const job = site.ctx.plugins.flatMap(({ jobs = [] }) => jobs).find(({ name }) => name === "backup");
  const run = () => job.run(site.ctx, new AbortController().signal);

  await run();
  const [oldest] = readdirSync(BACKUP_DIR);
  await run();
  expect(readdirSync(BACKUP_DIR)).toEqual([oldest]);
  writeFileSync(join(BACKUP_DIR, "mine.tar.gz"), "");
  for (const days of [1, 1]) await Promise.resolve(site.passDays(days)).then(run);
  const names = readdirSync(BACKUP_DIR);
  expect(names).toEqual(["mine.tar.gz", expect.stringMatching(/^scheduled-/), expect.any(String)]);
  expect(names).not.toContain(oldest);

  rmSync(BACKUP_DIR, { recursive: true });
  writeFileSync(BACKUP_DIR, "in the way");
  site.passDays(1);
  await expect(run()).rejects.toThrow("EEXIST");
  expect(await backupStatus(site.ctx)).toMatchObject({
    last: { scheduled: true, error: expect.stringContaining("EEXIST") },
    lastSuccess: { file: join(BACKUP_DIR, names[2]), bytes: expect.any(Number) },
  });
  await expect(backUpSite(await settingsOf(site.dataDir), BACKUP_DIR)).rejects.toThrow("is not a backup");
  expect(readFileSync(BACKUP_DIR, "utf8")).toBe("in the way");
});
