import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { EJSON } from "bson";
import fc from "fast-check";
import _ from "lodash";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { asList, isApiType, schedule, uploadFile, uploadKeys } from "@/lib/cms";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { createTestSite, temporaryFolder, type TestSite } from "@/lib/testing";
import { alterBackup, settingsOf } from "@/lib/testing/backups";
import {
  damaged,
  damagedBytes,
  explained,
  guardPrototypes,
  LIMIT,
  misshapen,
  runs,
} from "@/lib/testing/damage";
import { archive, COLLECTIONS, LINES, MODELS, project } from "@/lib/testing/strapi-dump";
import {
  encrypt,
  entity,
  link,
  packExport,
  saveAs,
  siteFor,
  writeExport,
  type Parts,
} from "@/lib/testing/strapi-export";
import { FILE, LIBRARY } from "@/lib/testing/strapi-library";
import { exportPath, importPath, writeSchemas, type ImportOptions } from "..";
import { readTar, writeTar } from "../archive";
import { zipOf } from "../archive/zip-fixture";
import { writeBlog as writeFolder } from "../blog-fixtures";
import { PERMISSION_UID, ROLE_UID, USER_UID } from "../strapi/uids";

guardPrototypes();

/** What was let in must not trip the API or a backup later. */
async function expectSound({ ctx, http }: TestSite): Promise<void> {
  const routes = [...ctx.model.types.values()].filter(isApiType).map(({ route }) => route);
  for (const route of [...routes, "upload/files"])
    expect((await http.get(`/api/${route}`, { populate: "*" })).status).toBeLessThan(500);
  for (const key of await uploadKeys(ctx.db))
    expect((await http.get(`/uploads/${encodeURIComponent(key)}`)).status).toBeLessThan(500);
}

/** Each source is either rehearsed on an empty site, or imported over what the earlier ones left. */
async function fuzzImports(
  sources: fc.Arbitrary<() => Promise<string>>,
  open: () => Promise<TestSite>,
  options: ImportOptions = {},
): Promise<void> {
  const [empty, used] = [await open(), await open()];
  const property = fc.asyncProperty(sources, fc.boolean(), async (write, dryRun) => {
    const path = await write();
    await writeSchemas(path, "unused", { ...options, dryRun: true }).catch(explained);
    await importPath((dryRun ? empty : used).ctx, path, { ...options, dryRun }).catch(explained);
    if (!dryRun) await expectSound(used);
  });
  await fc.assert(property, runs(6));
}

/** Puts off writing a source, and lets a failure's report show what it was made from. */
function written<Source>(sources: fc.Arbitrary<Source>, write: (source: Source) => Promise<string>) {
  return sources.map((source) =>
    Object.assign(() => write(source), { [fc.toStringMethod]: () => fc.stringify(source) }),
  );
}

const STRAPI_5: Parts = {
  ...LIBRARY,
  entities: [
    ...LIBRARY.entities,
    entity(ROLE_UID, 1, { name: "Public", type: "public" }),
    entity(PERMISSION_UID, 1, { action: "api::book.book.find" }),
    entity(USER_UID, 1, { username: "keeper", email: "keeper@example.com", provider: "github" }),
  ],
  links: [...(LIBRARY.links ?? []), link([PERMISSION_UID, 1, "role"], [ROLE_UID, 1, "permissions"])],
  configuration: [
    { type: "webhook", value: { name: "Build" } },
    { type: "core-store", value: { key: "plugin_i18n_default_locale", value: "en" } },
    { type: "core-store", value: { key: "plugin_users-permissions_advanced", value: { default_role: "a" } } },
  ],
};
const STRAPI_4: Parts = {
  ...STRAPI_5,
  entities: STRAPI_5.entities.map((line) => _.omit(line, "data.documentId")),
  links: [...(STRAPI_5.links ?? []), link(["book", 7, "localizations"], ["book", 8])],
};

const saveExport = (bytes: Buffer): Promise<string> => saveAs("export.tar", bytes);

test.each([
  ["Strapi 5", STRAPI_5],
  ["Strapi 4", STRAPI_4],
])("a damaged export of %s is imported or explained", { timeout: LIMIT }, async (_name, whole) => {
  const { files, ...parts } = whole;
  const tar = await packExport(whole);
  const path = await saveExport(tar);
  const shapes = written(misshapen(parts), async (changed) =>
    saveExport(await packExport({ ...(_.mapValues(changed, asList) as Parts), files })),
  );
  const bytes = fc.oneof(...[tar, gzipSync(tar), encrypt(gzipSync(tar), "key")].map(damagedBytes));
  const sources = fc.oneof({ arbitrary: shapes, weight: 4 }, written(bytes, saveExport));
  await fuzzImports(sources, () => siteFor(path), { key: "key" });
});

test("an object where text belongs stops no import, and sizes that are none are dropped", async () => {
  const odd = { toString: 1 };
  const file = { name: "odd.png", size: 1, hash: "odd", ext: ".png", url: odd, formats: [null] };
  const entities = [
    ...LIBRARY.entities,
    entity(FILE, 5, file),
    entity(ROLE_UID, 1, { name: odd, type: odd }),
  ];
  const schemas = [...LIBRARY.schemas, { uid: "constructor", attributes: { a: { type: "text" } } }];
  const site = await siteFor(await writeExport(LIBRARY));
  const path = await writeExport({ ...LIBRARY, entities, schemas });
  await expect(writeSchemas(path, "unused", { dryRun: true })).rejects.toThrow(
    "“constructor”, which is none",
  );
  expect((await importPath(site.ctx, path)).types.books).toMatchObject({ published: 2 });
  expect((await site.http.get("/api/upload/files/5")).body).toMatchObject({ name: "odd.png", formats: null });
  await expectSound(site);
});

test("a damaged dump of Strapi 3 is imported or explained", { timeout: LIMIT }, async () => {
  const path = await project(LINES);
  const collections = written(misshapen(EJSON.serialize(COLLECTIONS)), (changed) =>
    project(
      Object.fromEntries(
        Object.keys(COLLECTIONS).map((name) => [`dump/${name}.json`, JSON.stringify(changed[name] ?? [])]),
      ),
    ),
  );
  const models = written(misshapen(MODELS), (changed) =>
    project({
      ...LINES,
      ..._.mapValues(MODELS, (_model, name) => JSON.stringify(_.get(changed, [name], {}))),
    }),
  );
  const bytes = written(damagedBytes(archive()), (changed) => project({ "site.archive": changed }));
  await fuzzImports(fc.oneof(collections, collections, models, bytes), () => siteFor(path));
});

async function smallSite(): Promise<TestSite> {
  const site = await createTestSite();
  await uploadFile(site.ctx, { name: "map.txt", content: Buffer.from("North") });
  const tags = [await site.http.create("/api/tags", { name: "Sea" })];
  const article = await site.http.create("/api/articles", { name: "Tide", content: "Ebb", tags, price: 2 });
  const [{ type }, plan] = [
    site.ctx.documents("api::article.article"),
    { action: "unpublish", at: "2999-01-01T00:00Z" },
  ];
  await schedule(site.ctx, type, { documentId: article, locale: "" }, plan);
  await site.http.put("/api/site-setting", { name: "Shore", navigation: [{ label: "Home", url: "/" }] });
  return site;
}

test("a damaged export of Masthead's own is imported or explained", { timeout: LIMIT }, async () => {
  const folder = join(await temporaryFolder(), "out");
  await exportPath((await smallSite()).ctx, folder);
  const files: Record<string, string> = {};
  for (const name of (await readdir(folder, { recursive: true })).filter((name) => name.includes(".")).sort())
    files[name] = await readFile(join(folder, name), "utf8");

  const changes = Object.entries(files).flatMap(([name, text]) => {
    const [, head, body] = text.split("---\n");
    const shapes = head
      ? [misshapen(parse(head)).map((values) => `---\n${stringify(values)}---\n${body}`)]
      : name.endsWith(".json")
        ? [misshapen(JSON.parse(text)).map((manifest) => JSON.stringify(manifest))]
        : [];
    return [damaged(text), ...shapes].map((texts) => texts.map((changed) => ({ ...files, [name]: changed })));
  });
  const sources = fc.oneof(
    { arbitrary: written(fc.oneof(...changes), writeFolder), weight: 6 },
    written(damagedBytes(zipOf(files)), (bytes) => saveAs("export.zip", bytes)),
  );
  await fuzzImports(sources, createTestSite);
});

test.each(["posts", ".", "posts/a.md/b", "x".repeat(300)])(
  "an archive whose names cannot be unpacked is refused (%#)",
  async (name) => {
    const path = await saveExport(
      await buffer(writeTar(["posts/a.md", name].map((path) => ({ path, content: "A" })))),
    );
    await expect(writeSchemas(path, "unused")).rejects.toThrow("export.tar is refused: its entry");
  },
);

test("a damaged backup is restored, or is explained and changes nothing", { timeout: LIMIT }, async () => {
  const site = await smallSite();
  const [settings, folder] = [await settingsOf(site.dataDir), await temporaryFolder()];
  const file = join(folder, "site.tar.gz");
  await backUpSite(settings, file);
  const parts: [path: string, lines: unknown[]][] = [];
  for await (const { path, body } of readTar(file)) {
    const lines = (await buffer(body)).toString().trimEnd().split("\n");
    if (path.includes(".json")) parts.push([path, lines.map((line) => JSON.parse(line))]);
  }
  const [manifest, ...tables] = parts.map(([name, lines]) =>
    written(misshapen(lines), (changed) => {
      const text = Buffer.from(changed.map((line) => `${JSON.stringify(line)}\n`).join("")).toString(
        "latin1",
      );
      return alterBackup(file, join(folder, "copy.tar.gz"), (old, path) => (path === name ? text : old), {
        mend: true,
      });
    }),
  );
  const bytes = written(damagedBytes(await readFile(file)), (changed) => saveAs("copy.tar.gz", changed));

  const property = fc.asyncProperty(fc.oneof(manifest, fc.oneof(...tables), bytes), async (write) => {
    const target = await settingsOf(await temporaryFolder());
    await restoreSite(target, await write()).catch(async (error: unknown) => {
      explained(error);
      await expect(backUpSite(target, join(folder, "none.tar.gz"))).rejects.toThrow("no site to back up");
    });
  });
  await fc.assert(property, runs(6));
});
