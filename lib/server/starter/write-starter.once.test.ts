import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "dotenv";
import { expect, onTestFinished, test } from "vitest";
import { parseSettings } from "../settings";
import { loadModel } from "../site/open-site";
import { writeStarter } from "./write-starter";

async function folderWith(files = {}) {
  const folder = await mkdtemp(join(tmpdir(), "masthead-starter-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
  return folder;
}

test("the starter is a project that loads beside the built-in types", async () => {
  const project = join(await folderWith(), "new", "site");
  await writeStarter(project);
  expect([...(await loadModel({ project })).types.keys()]).toEqual(
    expect.arrayContaining(["api::event.event", "api::article.article"]),
  );
  await expect(writeStarter(project)).rejects.toThrow("holds a project already");
});

test("nothing that is there is replaced", async () => {
  const manifest = { dependencies: { "masthead-cms": "file:masthead.tgz" }, scripts: { start: "mine" } };
  const folder = await folderWith({ ".env": "PORT=1", "package.json": JSON.stringify(manifest) });
  expect((await writeStarter(folder)).kept).toEqual([".env"]);
  expect(await readFile(join(folder, ".env"), "utf8")).toBe("PORT=1");
  expect(JSON.parse(await readFile(join(folder, "package.json"), "utf8"))).toEqual({
    ...manifest,
    scripts: { start: "mine", dev: "masthead dev --project ." },
  });
  await expect(writeStarter(await folderWith({ "package.json": "{" }))).rejects.toThrow("not a JSON object");
});

test("each starter has an encryption key of its own", async () => {
  const keys = [];
  for (const folder of [await folderWith(), await folderWith()]) {
    await writeStarter(folder);
    keys.push(...parseSettings(parse(await readFile(join(folder, ".env")))).encryptionKeys);
  }
  expect(new Set(keys).size).toBe(2);
});
