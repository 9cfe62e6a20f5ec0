import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { loadSettings } from "@/lib/server/settings";
import { temporaryFolder } from "./index";
import { withoutOwnSettings } from "./own-settings";
import { spawnMasthead } from "./processes";

// A command that sees either of the first two refuses to run.
const REAL = {
  DATABASE_URL: "real-database",
  BACKUP_KEEP: "real-number",
  BACKUP_DIR: "real-backups",
  MASTHEAD_TOKEN: "real-token",
};

/** A developer's terminal, with a real site's settings in both the environment and the folder's `.env`. */
async function realTerminal(): Promise<string> {
  const folder = await temporaryFolder();
  const lines = Object.entries(REAL).map((pair) => pair.join("="));
  await writeFile(join(folder, ".env"), lines.join("\n"));
  for (const [name, value] of Object.entries(REAL)) vi.stubEnv(name, value);
  return folder;
}

test("a test sees no setting from the environment or from .env", async () => {
  const folder = await realTerminal();
  await vi.importActual("./set-up-worker?again");
  expect(Object.keys(REAL).filter((name) => process.env[name])).toEqual([]);

  process.chdir(folder);
  expect(() => loadSettings()).toThrow("DATABASE_URL");
  for (const [name, value] of Object.entries(withoutOwnSettings(".env"))) vi.stubEnv(name, value);
  expect(JSON.stringify(loadSettings())).not.toContain("real-");
});

test("nor does a command that a test, a benchmark or the check of the package runs", async () => {
  const cwd = await realTerminal();
  const settings = { DATA_DIR: await temporaryFolder() };
  const command = ["token", "create", "--type", "read-only", "--name"];
  expect(await (await spawnMasthead([...command, "Test"], settings)).ended).toBe(0);

  const script = (path: string) => JSON.stringify(new URL(`../../scripts/${path}`, import.meta.url));
  const program = `
    import { masthead } from ${script("bench/api/servers.mjs")};
    import { scratchSite } from ${script("lib/scratch-site.mjs")};
    import { runIn } from ${script("package/installed.mjs")};
    await masthead(${JSON.stringify([...command, "Benchmark"])}, { DATA_DIR: ${JSON.stringify(await temporaryFolder())} });
    scratchSite().authorize();
    console.log(runIn(".", process.execPath, "--print", "Object.keys(process.env).join(' ')"));`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program], {
    cwd,
  });
  const inherited = stdout.trim().split(" ");
  expect(inherited).toContain("PATH");
  expect(inherited.filter((name) => name in REAL)).toEqual([]);
});
