import { execFile } from "node:child_process";
import { cp, mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { runCli } from "@/lib/server/cli";
import { buildClient } from "@/scripts/lib/build-client.mjs";

let project: string;

function node(...args: string[]): Promise<{ stdout: string; stderr: string; code?: number }> {
  return promisify(execFile)(process.execPath, args, { cwd: project }).catch((failure) => failure);
}

async function complaintsOfTsc(options: string, ...files: string[]): Promise<string> {
  const common = "--noEmit --strict --target es2022 --skipDefaultLibCheck";
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout, stderr, code } = await node(tsc, ...`${common} ${options}`.split(" "), ...files);
  return stdout + stderr + (code ?? "");
}

// A project outside the checkout, with the package as it is published.
beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "masthead-"));
  const installed = join(project, "node_modules", "masthead-cms");
  await cp("e2e/typed-project", project, { recursive: true });
  await writeFile(join(project, "package.json"), JSON.stringify({ type: "module" }));
  await mkdir(installed, { recursive: true });
  await cp("package.json", join(installed, "package.json"));
  await buildClient(join(installed, "dist", "client"));
  for (const name of ["qs", "expect-type"])
    await symlink(resolve("node_modules", name), join(project, "node_modules", name), "junction");
});

afterAll(() => rm(project, { recursive: true, force: true }));

test("generated types give exact results and refuse every misspelt name", async () => {
  vi.spyOn(console, "log").mockReturnValue();
  const began = process.cwd();
  await runCli(["types", "--project", ".", "--headless"], { invokedFrom: project }).finally(() =>
    process.chdir(began),
  );
  const files = [
    "types/generated/masthead.d.ts",
    "checks/client.ts",
    "checks/strapi.ts",
    "checks/graphql.ts",
  ];
  expect(await complaintsOfTsc("--module nodenext", ...files)).toBe("");
});

test("the client compiles before any types are generated, with the resolution that Strapi's tsconfig has", async () => {
  const options = "--module es2022 --moduleResolution node10 --ignoreDeprecations 6.0";
  expect(await complaintsOfTsc(options, "checks/ungenerated.ts")).toBe("");
});

test("a plain Node program imports the client", async () => {
  const program = `
    import * as exported from "masthead-cms/client";
    const fetch = async ({ url, headers }) => Response.json({ data: [url, headers.get("authorization")] });
    const client = exported.createClient({ baseUrl: "http://127.0.0.1", token: "secret", fetch });
    const { data } = await client.collection("books").find({ filters: { title: "Tides" } });
    console.log(JSON.stringify([Object.keys(exported), ...data]));`;
  const { stdout, stderr } = await node("--input-type=module", "--eval", program);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([
    ["ApiError", "createClient"],
    "http://127.0.0.1/api/books?filters[title]=Tides",
    "Bearer secret",
  ]);
});
