import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { storageSettings, temporaryFolder, writeProject } from "@/lib/testing";
import { runCli } from "../cli";

test("a project's code names its files from its own folder", async () => {
  const project = await writeProject({
    "src/.keep": "",
    "seed.txt": "planted",
    "database/migrations/copy.js": `exports.up = () => require("node:fs").copyFileSync("seed.txt", "copy.txt");`,
  });
  const began = process.cwd();
  const settings = await storageSettings(await temporaryFolder());
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const log = vi.spyOn(console, "log").mockReturnValue();
  onTestFinished(() => {
    process.chdir(began);
    log.mockRestore();
    vi.unstubAllEnvs();
  });

  await runCli(["migrate", "--headless", "--project", project], { invokedFrom: began });
  expect(readFileSync(join(project, "copy.txt"), "utf8")).toBe("planted");
});
