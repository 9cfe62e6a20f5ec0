import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { builtInTools } from "@/lib/api/mcp/tools";
import { createProgram } from "@/lib/server/cli";
import { settingNames } from "@/lib/server/settings";
import { eventNames, TEST_EVENT } from "@/lib/webhooks/events";
import manifest from "@/package.json";
import { ask } from "./graphql";
import { createTestSite, type TestSite } from "./index";
import { describeServerSurface } from "./server-surface";

const ROOT = join(import.meta.dirname, "../..");
const SOURCES = {
  client: "public.ts",
  graphql: "strapi/graphql.ts",
  strapi: "strapi/index.ts",
  "strapi/utils": "strapi/utils.ts",
};
const OPERATIONS = "{ __schema { queryType { fields { name } } mutationType { fields { name } } } }";

/** Under `/api/_staff`, what the manual offers to programs. */
const FOR_PROGRAMS =
  "session account/two-factor articles audit calendar schedule reviews reviewed-types failed-jobs webhooks deliveries";

/** The other routes with an underscore serve only the pages of the same release. */
function isPromised(path: string): boolean {
  const isOffered = FOR_PROGRAMS.split(" ").some((area) => `${path}/`.startsWith(`/api/_staff/${area}/`));
  return isOffered || !path.startsWith("/api/_");
}

function commands(command: Command, parents: string): string[] {
  const words = `${parents} ${command.name()}`;
  const flags = command.options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat());
  return [
    words,
    ...flags.map((flag) => `${words} ${flag}`),
    ...command.commands.flatMap((child) => commands(child, words)),
  ];
}

/** Those that commands read for themselves, and that are no settings. */
function variables(): string[] {
  const folder = join(ROOT, "lib/server");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .flatMap((path) => readFileSync(join(folder, path), "utf8").match(/(?<=\benv\.)MASTHEAD_\w+/g) ?? []);
}

function pages(): string[] {
  return readdirSync(join(ROOT, "app"), { recursive: true, encoding: "utf8" })
    .map((path) => `/${path.replaceAll("\\", "/")}`.replaceAll(/\/\(\w+\)/g, ""))
    .filter((path) => /\/(page\.tsx|route\.ts)$/.test(path))
    .filter((path) => !path.includes("/[..."))
    .map((path) => `page ${path.replace(/\/[^/]+$/, "") || "/"}`);
}

/** Read from the text, since most of them are types. */
function exportedNames(): string[] {
  return Object.entries(SOURCES).flatMap(([entry, file]) => {
    const source = readFileSync(join(ROOT, "lib/client", file), "utf8");
    const lists = [...source.matchAll(/^export (?:type )?\{([^}]+)\}/gm)].flatMap(([, list = ""]) =>
      [...list.matchAll(/(\w+)\s*(?:,|$)/g)].map(([, name]) => name),
    );
    const declared = [...source.matchAll(/^export (?:[a-z*]+ )+(\w+)(?= from| =| \{| extends|[:<(])/gm)];
    return [...lists, ...declared.map(([, name]) => name)].map((name) => `export ./${entry} ${name}`);
  });
}

async function served(site: TestSite): Promise<string[]> {
  const { __schema } = (await ask(site.http, OPERATIONS)).data;
  const fields: { name: string }[] = [...__schema.queryType.fields, ...__schema.mutationType.fields];
  return [
    ...Object.entries(site.api.routes)
      .filter(([path]) => isPromised(path))
      .flatMap(([path, methods]) => Object.keys(methods).map((method) => `route ${path} ${method}`)),
    ...fields.map(({ name }) => `graphql ${name}`),
    ...builtInTools.map(({ name }) => `mcp ${name}`),
  ];
}

/** One line for each thing that a program may rely on. */
export async function describeSurface(): Promise<string[]> {
  const site = await createTestSite();
  return [
    ...commands(createProgram(ROOT), "command"),
    ...settingNames.map((name) => `setting ${name}`),
    ...variables().map((name) => `variable ${name}`),
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...Object.keys(manifest.exports).map((entry) => `export ${entry}`),
    ...exportedNames(),
    ...pages(),
    ...[...eventNames, TEST_EVENT].map((name) => `webhook ${name}`),
    ...(await served(site)),
    ...(await describeServerSurface(site)),
  ].sort();
}
