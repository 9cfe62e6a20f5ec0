import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { collection, writeProject } from "@/lib/testing";
import { loadModel } from "../site/open-site";
import { registrySource } from "./registry-source";
import { declarationFile, writeTypes } from "./write-types";

async function sourceFor(attributes: object, rest?: object): Promise<string> {
  const project = await writeProject(collection("note", attributes, rest));
  return registrySource(await loadModel({ project, headless: true }), { asStrapi: true });
}

test("the built-in types' registry is in step with their schemas", async () => {
  const mend = "Run: npm run masthead -- types --out lib/client/built-in.d.ts";
  const expected = registrySource(await loadModel({}), { asStrapi: false });
  expect(await readFile("lib/client/built-in.d.ts", "utf8"), mend).toBe(expected);
});

test("awkward values are quoted", async () => {
  const source = await sourceFor({
    mood: { type: "enumeration", enum: ['say "hi"', "a\\b"] },
    facts: { type: "json", default: { "a-b": [-1, null, {}] } },
  });
  expect(source).toContain(String.raw`mood: { type: "enumeration"; enum: ["say \"hi\"", "a\\b"] };`);
  expect(source).toContain('facts: { type: "json"; default: { "a-b": [-1, null, {}] } };');
});

test("a field that a condition can hide is not promised, and privateAttributes are private", async () => {
  const visible = { "==": [{ var: "shown" }, true] };
  const source = await sourceFor(
    { shown: { type: "boolean" }, why: { type: "text", required: true, conditions: { visible } } },
    { options: { privateAttributes: ["shown", "createdAt"] } },
  );
  expect(source).toContain('why: { type: "text" };');
  expect(source).toContain('shown: { type: "boolean"; private: true };');
  expect(source).toContain('createdAt: { type: "datetime"; writable: false; private: true };');
});

test("types replace their own file, and never another", async () => {
  const folder = await writeProject({ "mine.d.ts": "type Mine = 1;" });
  const source = await sourceFor({});
  await writeTypes(declarationFile(folder), await sourceFor({ old: { type: "text" } }));
  await writeTypes(declarationFile(folder), source);
  await expect(writeTypes(join(folder, "mine.d.ts"), source)).rejects.toThrow("was not written by");
  expect(() => declarationFile(join(folder, "types.ts"))).toThrow(".d.ts");

  expect((await readdir(folder)).sort()).toEqual(["masthead.d.ts", "mine.d.ts"]);
  expect(await readFile(join(folder, "masthead.d.ts"), "utf8")).toBe(source);
  expect(await readFile(join(folder, "mine.d.ts"), "utf8")).toBe("type Mine = 1;");
});
