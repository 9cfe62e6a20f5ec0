import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { collection, temporaryFolder, writeProject } from "@/lib/testing";
import { runCli } from "../cli";

test("an import that only asks is not listed as failed, and the undo that is offered runs as it is printed", async () => {
  const project = await writeProject(collection("walk", { day: { type: "date" } }));
  const invokedFrom = await temporaryFolder();
  await writeFile(join(invokedFrom, "walks.csv"), "day\n03/04/2026\n");
  const log = vi.spyOn(console, "log").mockReturnValue();
  vi.spyOn(console, "error").mockReturnValue();
  vi.stubEnv("DATA_DIR", await temporaryFolder());
  onTestFinished(() => {
    vi.unstubAllEnvs();
    process.exitCode = undefined;
  });
  async function output(args: string[]): Promise<string> {
    log.mockClear();
    await runCli(args, { invokedFrom });
    return log.mock.calls.join("\n");
  }
  const model = ["--project", project, "--headless"];
  const walks = ["import", "walks.csv", "--type", "walks", ...model];

  expect(await output([...walks, "--dry-run"])).toBe("");
  await output(walks);
  expect(await output(["import", "--list", ...model])).toMatch(
    /stopped +walks.csv, to ask: Is "03\/04\/2026" 3 April 2026 or/,
  );

  const [, undo = ""] = (await output([...walks, "--date-order", "dmy"])).split("To take it back: masthead ");
  expect(await output(undo.split(" "))).toContain("1 moved to the bin");
});
