import { readdir } from "node:fs/promises";
import { join } from "node:path";
import bcrypt from "bcryptjs";
import { expect, test } from "vitest";
import type { Picture } from "@/lib/client";
import { measurePictures } from "@/lib/cms";
import type { TestSite } from "@/lib/testing";
import { auth, bearer } from "@/lib/testing/members";
import { writeProject } from "@/lib/testing/project";
import { importPath, startUndo, type Progress } from "..";
import {
  CREATED,
  entity,
  link,
  PUBLISHED,
  relation,
  schema,
  siteFor,
  writeExport,
} from "@/lib/testing/strapi-export";
import { FILE, KNOTS, LIBRARY, schemas, TIDES } from "@/lib/testing/strapi-library";
import { PERMISSION_UID, ROLE_UID, USER_UID } from "./uids";

test("a Strapi 5 export keeps its ids, versions, locales, links, dates and files", async () => {
  const path = await writeExport(LIBRARY);
  const { ctx, http, anonymous } = await siteFor(path);
  const report = await importPath(ctx, path);
  expect(report).toMatchObject({ format: "Strapi 5 export", counts: { created: 5, refused: 0 } });
  expect(report.notes).toMatchObject([{ message: expect.stringMatching(/kept as it was.*title/) }]);

  const populate = { shelves: true, cover: true, body: { populate: "*" } };
  expect((await http.get(`/api/books/${TIDES}`, { populate })).data).toMatchObject({
    id: 7,
    title: "Tides",
    createdAt: CREATED,
    updatedAt: CREATED,
    publishedAt: PUBLISHED,
    shelves: [{ name: "New" }, { name: "Sea" }],
    body: [{ text: "Hold fast", from: { documentId: KNOTS } }],
    cover: { id: 4, url: "/uploads/sea_1a2b.png" },
  });
  const draft = await http.get(`/api/books/${TIDES}`, { status: "draft", populate });
  expect(draft.data).toMatchObject({ title: "Tides, revised", shelves: [], cover: null });
  expect((await http.get(`/api/books/${TIDES}`, { locale: "fr" })).status).toBe(404);
  expect((await http.get(`/api/books/${TIDES}`, { locale: "fr", status: "draft" })).data.title).toBe(
    "Marées",
  );
  const [sea] = (await http.get("/api/shelfs", { populate: "books" })).data;
  expect(sea.books).toMatchObject([{ title: "Knot" }, { title: "Tides" }]);
  expect((await anonymous.get("/uploads/xlarge_sea_1a2b.png")).body).toBe("large");
  expect((await http.post("/api/books", { title: "Later" })).data.id).toBeGreaterThan(9);
});

function exportWithSizes(sizes: Record<string, number[]>, files: Record<string, string>): Promise<string> {
  const copy = (hash: string, [width, height]: number[]) => ({
    ...{ name: "x.png", hash, ext: ".png", mime: "image/png", size: 1 },
    ...{ url: `/uploads/${hash}.png`, width, height },
  });
  const formats = Object.fromEntries(
    Object.entries(sizes).map(([name, size]) => [name, copy(`${name}_x`, size)]),
  );
  return writeExport({ schemas, entities: [entity(FILE, 1, { ...copy("x", [1000, 667]), formats })], files });
}

async function widthsOffered({ ctx }: TestSite, key: string): Promise<number[]> {
  const [picture] = (await measurePictures(ctx, { keys: [key] })) as Picture[];
  return picture?.sources.map(({ width }) => width) ?? [];
}

test("a size without bytes is not offered, and leads to the original until an import brings them", async () => {
  const sizes = { thumbnail: [234, 156], small: [500, 334], medium: [750, 500] };
  const files = { "x.png": "whole", "small_x.png": "small", "thumbnail_x.png": "" };
  const path = await exportWithSizes(sizes, files);
  const site = await siteFor(path);
  const { notes } = await importPath(site.ctx, path);
  expect(notes).toMatchObject([{ message: expect.stringContaining("_x.png was not uploaded") }]);
  expect(Object.keys((await site.http.get("/api/upload/files/1")).body.formats)).toEqual(["small"]);
  expect(await widthsOffered(site, "x.png")).toEqual([1000, 500]);
  expect((await site.anonymous.get("/uploads/medium_x.png")).headers.get("location")).toBe("/uploads/x.png");

  await importPath(site.ctx, await exportWithSizes(sizes, { ...files, "medium_x.png": "medium" }));
  expect(await widthsOffered(site, "x.png")).toEqual([1000, 500, 750]);
});

test("a picture is offered only in sizes of its own shape", async () => {
  const sizes = { thumbnail: [234, 156], small: [500, 333], square: [600, 600], wide: [750, 490] };
  const files = Object.fromEntries(Object.keys(sizes).map((name) => [`${name}_x.png`, name]));
  const path = await exportWithSizes(sizes, { ...files, "x.png": "whole" });
  const site = await siteFor(path);
  await importPath(site.ctx, path);
  expect(await widthsOffered(site, "x.png")).toEqual([1000, 234, 500]);
  expect(await widthsOffered(site, "thumbnail_x.png")).toEqual([1000, 234, 500]);
  expect(await widthsOffered(site, "square_x.png")).toEqual([600]);
});

test("a dry run stores nothing, a second run adds nothing, and a newer export updates", async () => {
  const path = await writeExport(LIBRARY);
  const { ctx, http, anonymous, dataDir } = await siteFor(path);
  expect((await importPath(ctx, path, { dryRun: true })).counts.created).toBe(5);
  expect((await http.get("/api/books", { status: "draft" })).data).toEqual([]);
  expect(await readdir(join(dataDir, "uploads")).catch(() => [])).toEqual([]);

  await importPath(ctx, path);
  expect((await importPath(ctx, path)).counts).toMatchObject({ created: 0, updated: 0, alreadyImported: 5 });

  const entities = LIBRARY.entities.with(
    3,
    entity("book", 9, { documentId: KNOTS, locale: "en", title: "Knots", publishedAt: null }),
  );
  const newer = await writeExport({
    ...LIBRARY,
    entities,
    files: { ...LIBRARY.files, "sea_1a2b.png": "other" },
  });
  expect((await importPath(ctx, newer)).counts).toMatchObject({ created: 0, updated: 2 });
  const books = (await http.get("/api/books", { populate: "cover" })).data;
  expect(books).toMatchObject([{ title: "Tides" }]);
  expect((await anonymous.get(books[0].cover.url)).body).toBe("other");
  expect(await readdir(join(dataDir, "uploads"))).toContain("sea_1a2b.png");
});

test("undo takes back a newer export, and then the first, which can be imported again", async () => {
  const path = await writeExport(LIBRARY);
  const { ctx, http, anonymous } = await siteFor(path);
  const books = async (status: string): Promise<unknown> =>
    (
      await http.get("/api/books", {
        status,
        fields: "title",
        populate: { cover: { fields: "url" }, shelves: { fields: "name" } },
      })
    ).data;
  const undo = async (id: number | null): Promise<unknown> => (await startUndo(ctx, Number(id))).finished;
  const first = await importPath(ctx, path);
  const before = [await books("published"), await books("draft")];

  const entities = LIBRARY.entities.with(
    1,
    entity("book", 11, { documentId: TIDES, locale: "en", title: "Tides II" }),
  );
  const newer = await importPath(
    ctx,
    await writeExport({ ...LIBRARY, entities, files: { "sea_1a2b.png": "other" } }),
  );
  expect(await undo(newer.id)).toMatchObject({ failed: 0 });
  expect([await books("published"), await books("draft")]).toEqual(before);
  expect((await anonymous.get("/uploads/sea_1a2b.png")).body).toBe("first");

  expect(await undo(first.id)).toMatchObject({ failed: 0 });
  expect(await books("draft")).toEqual([]);
  expect((await importPath(ctx, path)).refused).toEqual([]);
  expect([await books("published"), await books("draft")]).toEqual(before);
  expect((await http.get(`/api/books/${TIDES}`, { locale: "fr", status: "draft" })).status).toBe(200);
});

test("Strapi 4's translations become one document, and its entries keep their numbers", async () => {
  const path = await writeExport({
    schemas,
    entities: [
      entity("book", 1, { locale: "fr", title: "Marées" }),
      entity("book", 2, { locale: "en", title: "Tides" }),
      entity("book", 3, { locale: "en", title: "Knots", publishedAt: null }),
      entity("shelf", 1, { name: "Sea" }),
    ],
    links: [
      link(["book", 2, "localizations"], ["book", 1]),
      link(["book", 2, "shelves"], ["shelf", 1, "books"]),
      link(["book", 2, "shelves"], ["shelf", 99, "books"]),
    ],
  });
  const { ctx, http } = await siteFor(path);
  const report = await importPath(ctx, path);
  expect(report.format).toBe("Strapi 4 export");
  expect(report.notes).toMatchObject([
    { message: expect.stringContaining("shelf 99, which the export does not hold") },
  ]);
  expect((await http.get("/api/books", { populate: ["localizations", "shelves"] })).data).toMatchObject([
    { id: 2, title: "Tides", localizations: [{ id: 1, title: "Marées" }], shelves: [{ name: "Sea" }] },
  ]);
  expect((await http.get("/api/books", { status: "draft", sort: "id" })).data).toMatchObject([
    { id: 2 },
    { id: 3 },
  ]);
});

test("members sign in with their old passwords, and roles have the rights that they had", async () => {
  const grant = (id: number, action: string): object => entity(PERMISSION_UID, id, { action });
  const path = await writeExport({
    schemas: [
      ...schemas,
      {
        uid: USER_UID,
        attributes: {
          nickname: { type: "string" },
          role: relation("manyToOne", ROLE_UID, { inversedBy: "users" }),
        },
      },
    ],
    entities: [
      entity(ROLE_UID, 2, { name: "Public", type: "public" }),
      entity(ROLE_UID, 3, { name: "Patron", type: "patron" }),
      grant(1, "api::shelf.shelf.find"),
      grant(2, "plugin::users-permissions.auth.callback"),
      grant(3, "api::book.book.find"),
      entity(USER_UID, 12, {
        username: "reader",
        email: "reader@example.com",
        nickname: "R",
        password: bcrypt.hashSync("old secret", 4),
        confirmed: true,
      }),
    ],
    links: [
      link([PERMISSION_UID, 1, "role"], [ROLE_UID, 2]),
      link([PERMISSION_UID, 2, "role"], [ROLE_UID, 2]),
      link([PERMISSION_UID, 3, "role"], [ROLE_UID, 3]),
      link([USER_UID, 12, "role"], [ROLE_UID, 3]),
    ],
  });
  const site = await siteFor(path);
  const report = await importPath(site.ctx, path);
  const notes = report.notes.map(({ message }) => message);
  expect(notes).toContain("The public may now use api::shelf.shelf.find.");
  expect(notes).toContainEqual(expect.stringMatching(/public may no longer use .*auth\.register/));

  expect((await auth(site, "local", { identifier: "reader", password: "wrong" })).status).toBe(400);
  const { body } = await auth(site, "local", { identifier: "reader", password: "old secret" });
  expect(body.user).toMatchObject({ id: 12, nickname: "R" });
  expect((await bearer(site, body.jwt).get("/api/books")).status).toBe(200);
  expect((await site.anonymous.get("/api/books")).status).toBe(403);
  expect((await site.anonymous.get("/api/shelfs")).status).toBe(200);

  expect(await (await startUndo(site.ctx, Number(report.id))).finished).toMatchObject({ failed: 0 });
  expect((await site.anonymous.get("/api/shelfs")).status).toBe(403);
  expect((await auth(site, "local", { identifier: "reader", password: "old secret" })).status).toBe(400);
  expect(
    (
      await auth(site, "local/register", {
        username: "new",
        email: "new@example.com",
        password: "a new secret",
      })
    ).status,
  ).toBe(200);

  await importPath(site.ctx, path);
  expect((await site.anonymous.get("/api/shelfs")).status).toBe(200);
  expect((await auth(site, "local", { identifier: "reader", password: "old secret" })).status).toBe(200);
});

test("a big integer keeps its digits, or the report says that it may not have", async () => {
  const line = (id: number, views: string) =>
    JSON.stringify(entity("tally", id, { views: 0 })).replace('"views":0', `"views":${views}`);
  const folder = await writeProject({
    "metadata.json": {},
    "schemas/schemas_00001.jsonl": schema("tally", { views: { type: "biginteger" } }),
    "entities/entities_00001.jsonl": [line(1, "9007199254740993.0"), line(2, "9.007199254740995e15")].join(
      "\n",
    ),
  });
  const { ctx } = await siteFor(folder);
  const { notes } = await importPath(ctx, folder);
  expect(await ctx.documents("api::tally.tally").findMany({ sort: "id" })).toMatchObject([
    { views: "9007199254740993" },
    { views: "9007199254740996" },
  ]);
  expect(notes.filter(({ message }) => message.includes("rounded"))).toMatchObject([
    { origin: expect.stringContaining("line 2") },
  ]);
});

test("an import that is stopped, in its first pass or later, ends as one whole run does", async () => {
  const path = await writeExport(LIBRARY);
  const [whole, site] = [await siteFor(path), await siteFor(path)];
  await importPath(whole.ctx, path);
  async function stopAt(isDue: (progress: Progress) => unknown): Promise<void> {
    const stop = new AbortController();
    const onProgress = (progress: Progress) => isDue(progress) && stop.abort();
    await expect(importPath(site.ctx, path, { onProgress, signal: stop.signal })).rejects.toThrow(/stopped/);
  }
  await stopAt(({ isFirstPass }) => isFirstPass);
  expect(await site.ctx.documents(FILE).count()).toBe(0);
  for (const count of [1, 3, 5]) await stopAt(({ isFirstPass, items }) => !isFirstPass && items >= count);
  await importPath(site.ctx, path);

  for (const status of ["draft", "published"]) {
    const populate = { shelves: { fields: ["name"] }, cover: { fields: ["url"] }, body: { populate: "*" } };
    const query = { status, locale: "*", sort: "title", populate };
    const [expected, found] = await Promise.all(
      [whole, site].map(({ ctx }) => ctx.documents("api::book.book").findMany(query)),
    );
    const withoutIds = (value: unknown) =>
      JSON.stringify(value, (key, inner) => (key === "id" ? undefined : inner), 1);
    expect(withoutIds(found)).toBe(withoutIds(expected));
  }
});
