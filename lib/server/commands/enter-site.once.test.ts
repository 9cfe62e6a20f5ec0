import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { storageSettings, temporaryFolder, writeProject } from "@/lib/testing";
import { runCli } from "../cli";

test("in any command, a project's code names its files from its own folder, and stays off standard output", async () => {
  const project = await writeProject({
    "src/index.js": `exports.register = ({ strapi }) => {
      console.log(require("node:fs").readFileSync("seed.txt", "utf8"));
      strapi.log.info("Registered.");
      strapi.log.warn("Mind out.");
    };`,
    "seed.txt": "planted",
    "database/migrations/copy.js": `exports.up = () => require("node:fs").copyFileSync("seed.txt", "copy.txt");`,
  });
  const began = process.cwd();
  const settings = await storageSettings(await temporaryFolder());
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const [log, warn, error] = (["log", "warn", "error"] as const).map((method) =>
    vi.spyOn(console, method).mockReturnValue(),
  );

  await runCli(["migrate", "--headless", "--project", project], { invokedFrom: began });
  expect(readFileSync(join(project, "copy.txt"), "utf8")).toBe("planted");

  process.chdir(began);
  vi.clearAllMocks();
  await runCli(["token", "list", "--headless", "--project", project], { invokedFrom: began });
  expect(log.mock.calls).toEqual([["There are no tokens."]]);
  expect(error.mock.calls).toEqual([["planted"], ["Registered."]]);
  expect(warn.mock.calls).toEqual([["Mind out."]]);
});
