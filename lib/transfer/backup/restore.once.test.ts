import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runCli } from "@/lib/server/cli";
import { parseSettings } from "@/lib/server/settings";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { openSite } from "@/lib/server/site/open-site";
import { collection, createTestSite, temporaryFolder, writeProject } from "@/lib/testing";
import { alterBackup, cutOff } from "@/lib/testing/backups";

test("an archive that is damaged, newer or no backup is refused, and changes nothing", async () => {
  const site = await createTestSite();
  const settings = parseSettings({ DATA_DIR: site.dataDir });
  const folder = await temporaryFolder();
  const [file, copy] = [join(folder, "site.tar.gz"), join(folder, "copy.tar.gz")];
  await site.http.create("/api/articles", { name: "Lantern" });
  await backUpSite(settings, file);
  await site.http.create("/api/articles", { name: "Later" });
  const altered = (from, to, options?) => () =>
    alterBackup(file, copy, (text) => text.replace(from, to), options);
  const mend = { mend: true };

  for (const [make, message] of [
    [() => cutOff(file, copy), "cut off or damaged"],
    [altered("Lantern", "Lantarn"), "cut off or damaged"],
    [altered('{"format":1,"release"', '{"format":2,"release"'), "newer release"],
    [altered(/"release":"[^"]+"/, '"release":"99.0.0"', mend), "newer release"],
    [altered('"migrations":[', '"migrations":["core/from-the-future",', mend), "newer release"],
    [() => writeFileSync(copy, "name,price\n"), "not a Masthead backup"],
  ]) {
    await make();
    await expect(restoreSite(settings, copy, { force: true })).rejects.toThrow(message);
  }
  expect(existsSync(settings.backups.folder)).toBe(false);

  // This one fails only once the site's tables have been dropped.
  await altered(/^"masthead_versions"/, '"masthead_nothing"', mend)();
  await expect(restoreSite(settings, copy, { force: true })).rejects.toThrow("no table");
  expect((await site.http.get("/api/articles")).data).toHaveLength(2);
});

test("the commands need no model, bring the type builder's schemas along, and replace a site that has only started", async () => {
  const [dataDir, target, folder] = await Promise.all([1, 2, 3].map(temporaryFolder));
  const project = await writeProject(collection("note", { title: { type: "string" } }));
  await cp(project, join(dataDir, "project"), { recursive: true });
  await (await createTestSite({ dataDir })).http.create("/api/notes", { title: "Kept" });
  writeFileSync(join(dataDir, "project/src/index.js"), "not JavaScript (");
  await (await openSite(parseSettings({ DATA_DIR: target }), {}, { mayMigrate: true })).close();
  const log = vi.spyOn(console, "log").mockReturnValue();
  onTestFinished(() => void vi.unstubAllEnvs());

  for (const [command, DATA_DIR] of Object.entries({ backup: dataDir, restore: target })) {
    vi.stubEnv("DATA_DIR", DATA_DIR);
    await runCli([command, "site.tar.gz"], { invokedFrom: folder });
  }

  expect(log.mock.calls.join("\n")).toMatch(
    /^Backed up \d+ rows and 0 files.*\nRestored.*\n.*must be restarted/,
  );
  expect(readFileSync(join(target, "project/src/index.js"), "utf8")).toBe("not JavaScript (");
  writeFileSync(join(target, "project/src/index.js"), "");
  expect((await (await createTestSite({ dataDir: target })).http.get("/api/notes")).data[0].title).toBe(
    "Kept",
  );
});

test("where there is no site, a backup says so and makes nothing", async () => {
  const folder = await temporaryFolder();
  const settings = parseSettings({ DATA_DIR: join(folder, "data") });
  await expect(backUpSite(settings, join(folder, "site.tar.gz"))).rejects.toThrow("no site to back up");
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ["BACKUP_SCHEDULE", "nightly"],
  ["BACKUP_SCHEDULE", "2030-01-01T00:00:00"],
  ["BACKUP_KEEP", "0"],
])("%s cannot be %s", (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(`The setting ${name} must be`);
});
