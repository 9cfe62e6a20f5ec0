import { mkdir, readdir, utimes } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "@/lib/testing/project";
import { localFileStore } from "./file-store";

test("what a killed upload left is removed after a day, and nothing else is", async () => {
  const folder = await temporaryFolder();
  for (const name of [".incoming-old", ".incoming-recent", "old"]) await mkdir(join(folder, name));
  for (const name of [".incoming-old", "old"]) await utimes(join(folder, name), 0, 0);
  await localFileStore(folder).withScratch(async () => undefined);
  expect((await readdir(folder)).sort()).toEqual([".incoming-recent", "old"]);
});
