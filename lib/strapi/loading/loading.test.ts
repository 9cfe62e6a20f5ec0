import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadModel } from "@/lib/server/site/open-site";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { strapiOf } from "@/lib/testing/strapi";
import { addressSettings } from "..";

const note = collection("note", { title: { type: "string" }, loud: { type: "virtual" } });
const virtuals = {
  "src/api/note/content-types/note/lifecycles.js":
    "module.exports = { virtualAttributes: { loud: ({ title }) => title.toUpperCase() } };",
};

test("loads every kind of module, in Strapi's order, and says what it ignores", async () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => warned.mockRestore());
  const step = (name: string) => `(globalThis.strapi.steps as string[]).push("${name}")`;
  const project = await writeProject(note, virtuals, {
    "package.json": { type: "module", dependencies: { "@strapi/plugin-cloud": "5" } },
    ".env": "LOADING_TEST_PORT=1400\n  \n  # The list:\nLOADING_TEST_LIST=a, b",
    "node_modules/@strapi/strapi/index.js": "throw new Error('The real Strapi was loaded.');",
    "node_modules/installed/index.js": "module.exports = 'installed';",
    "config/database.ts": "throw new Error('This is not to run.');",
    "config/server.ts": `import type { Core } from "@strapi/strapi";
      export default ({ env }): Core.Config.Server => ({ port: env.int("LOADING_TEST_PORT", 1337), keys: env.array("LOADING_TEST_LIST") });`,
    "config/own.json": { answer: 41, kept: true },
    "config/env/test/own.cjs": "module.exports = { answer: 42 };",
    "config/plugins.js":
      "export default { mine: { resolve: './src/plugins/mine' }, seo: { enabled: true } };",
    "src/admin/app.tsx": "import x from '@strapi/design-system'; export default <x />;",
    "src/plugins/mine/server/src/index.ts": `strapi.steps = ["plugin"];
      export default { register: () => ${step("plugin register")}, bootstrap: () => ${step("plugin bootstrap")} };`,
    "src/extensions/mine/strapi-server.ts": `export default (plugin) => (${step("extension")}, plugin);`,
    "src/index.ts": `import { Core } from "@strapi/strapi";
      import found from "./found.mjs";
      export default {
        register: ({ strapi }: { strapi: Core.Strapi }) => ${step("register")},
        async bootstrap({ strapi }) { ${step("bootstrap")}; strapi.found = await found(); },
        destroy: () => ${step("destroy")},
      };`,
    "src/found.mjs": `import { basename, dirname } from "node:path";
      import { fileURLToPath } from "node:url";
      import installed from "installed";
      import pluralize from "pluralize";
      import typed from "./typed.js";
      const __dirname = dirname(fileURLToPath(import.meta.url));
      export default async () => [basename(__dirname), installed, pluralize("note"), typed, (await import("./old.cjs")).default];`,
    "src/typed.ts": "enum Kind { A = 'enum' } export default Kind.A;",
    "src/old.cjs":
      "'use strict'; module.exports = typeof require('@strapi/strapi').factories.createCoreRouter;",
  });

  expect(addressSettings(project)).toMatchObject({ PORT: "1400" });
  expect(process.env.LOADING_TEST_PORT).toBeUndefined();
  await loadModel({ project });
  expect(strapiOf().steps).toEqual(["plugin", "extension", "plugin register", "register"]);

  const site = await createTestSite({ project });
  const strapi = strapiOf();
  expect(strapi.found).toEqual(["src", "installed", "notes", "enum", "function"]);
  expect([strapi.config.get("own"), strapi.config.get("server.keys")]).toEqual([
    { answer: 42, kept: true },
    ["a", "b"],
  ]);
  expect((await site.http.post("/api/notes", { title: "hi" })).data.loud).toBe("HI");
  await site.cms.close();
  expect(strapi.steps.slice(4)).toEqual(["plugin bootstrap", "bootstrap", "destroy"]);
  expect(warned.mock.calls.join("\n")).toMatch(/ignores config\/database.*seo is not loaded.*plugin-cloud/s);
});

test.each([
  ["src/index.ts", "export default {\n  register( }", /src.index.ts:2: /],
  ["src/components/a/b.json", '{\n  "attributes": {},\n}', /b.json:3: /],
  ["src/index.js", "require('left-out');", /index.js: the package left-out is not installed/],
  [
    "src/api/a/routes/a.js",
    "exports.routes = [{ method: 'GET', path: '/a', handler: 'a.b' }];",
    /GET \/a: There is no controller action api::a.a.b/,
  ],
  ["config/middlewares.js", "module.exports = ['global::gone'];", /no middleware global::gone/],
  [
    "config/middlewares.js",
    "module.exports = [{ resolve: './src/api/note/content-types/note/lifecycles' }];",
    /middleware .*lifecycles must export \(config/,
  ],
  [
    "config/cron-tasks.js",
    "exports.sweep = { task() {}, options: { rule: 'often' } };",
    /cron task sweep needs a rule/,
  ],
])("a fault in %s stops the start and is named", async (path, text, message) => {
  const project = await writeProject(note, virtuals, { [path]: text });
  await expect(createTestSite({ project, headless: true })).rejects.toThrow(message);
});

test("migrations run once and in order, and one that fails changes nothing", async () => {
  const project = await writeProject(note, virtuals, {
    "database/migrations/2.ts":
      "export async function up(knex) { await knex('runs').insert({ name: 'why?' }); }",
    "database/migrations/1.sql":
      "create table runs (name text);\n-- One; and another?\ninsert into runs values ('a;b');",
  });
  const { cms, dataDir, http } = await createTestSite({ project });
  await http.create("/api/notes", { title: "old" });
  await cms.close();

  const third = (ending: string) =>
    writeFile(
      join(project, "database/migrations/3.js"),
      `exports.up = async (knex) => {
        const [{ documentId, title }] = await strapi.documents("api::note.note").findMany();
        await strapi.documents("api::note.note").update({ documentId, data: { title: title + " and new" } });
        await knex.transaction((trx) => trx("runs").where({ name: "why?" }).update({ name: "updated" }));
        ${ending}
      };`,
    );
  await third("throw new Error('Not today.');");
  await expect(createTestSite({ project, dataDir })).rejects.toThrow(/3.*Not today/);
  await third("");
  const site = await createTestSite({ project, dataDir });
  expect((await site.http.get("/api/notes")).data).toMatchObject([{ title: "old and new" }]);
  expect(await strapiOf().db.connection("runs").orderBy("name").pluck("name")).toEqual(["a;b", "updated"]);
});
