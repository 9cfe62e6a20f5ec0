import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import sharp from "sharp";
import { expect, test } from "vitest";
import { FILE_UID, isDictionary, uploadFile, type Context } from "@/lib/cms";
import { createTestSite, restaurantModel, temporaryFolder } from "@/lib/testing";
import { exportPath, importPath } from "../..";

async function upload(ctx: Context) {
  const bytes = await sharp({ create: { width: 4, height: 4, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  return uploadFile(ctx, {
    name: "the quay.png",
    content: Readable.from([bytes]),
    alternativeText: "A quay",
  });
}

/** Both versions of every entry, without what each site makes up for itself. */
async function contentOf(ctx: Context, uid: string, params: object): Promise<unknown> {
  const read = (status: string) => ctx.documents(uid).findMany({ ...params, status, sort: "name" });
  const json = JSON.stringify([await read("draft"), await read("published")], (_, value: unknown) =>
    isDictionary(value)
      ? { ...value, id: undefined, ...("alternativeText" in value && { documentId: undefined }) }
      : value,
  );
  return JSON.parse(json.replace(/\/uploads\/[\w.]+/g, "/uploads/file"));
}

async function moved(from: Context, to: Context, type: string, extension: string): Promise<string> {
  const path = join(await temporaryFolder(), `${type}.${extension}`);
  await exportPath(from, path, { type });
  expect((await importPath(to, path, { type })).refused).toEqual([]);
  return path;
}

const named = { fields: ["name"] };
const picture = { fields: ["name", "alternativeText"] };

test.each(["csv", "json"])("an export as %s gives an empty site the same content", async (extension) => {
  const [{ ctx }, empty] = [await createTestSite(restaurantModel), await createTestSite(restaurantModel)];
  const create = (name: string, data: object, status = "published") =>
    ctx.documents(`api::${name}.${name}`).create({ status, data: { ...data } });
  const [file, chef, city] = [
    await upload(ctx),
    await create("chef", { name: "Ada" }),
    await create("city", { name: "Bath" }),
  ];
  const cuisine = await create("cuisine", { name: "Hot, sour", slug: "hot" });
  const { documentId } = await create("restaurant", {
    ...{
      name: '=Nok "1"',
      slug: "nok",
      summary: "'+44",
      story: `    code\n\n![Quay](${String(file.url)})\n`,
      rating: 1.234,
    },
    ...{
      guestsServed: "-9007199254740993",
      takeaway: null,
      openedOn: "2019-04-03",
      opensAt: "18:30",
      extras: "12",
    },
    ...{
      description: [{ type: "paragraph", children: [{ type: "text", text: "Hi" }] }],
      internalNote: "Key",
    },
    ...{ headChef: chef.documentId, city: city.documentId, cuisines: [cuisine.documentId], cover: file.id },
    address: { street: "Quay 1", geo: { lat: 1.5, lng: -2 } },
    sections: [
      { __component: "section.photos", images: [file.id] },
      { __component: "section.quote", words: "Eat", chef: chef.documentId },
    ],
  });
  const uid = "api::restaurant.restaurant";
  await ctx.documents(uid).update(documentId, { status: "draft", data: { seats: 12 } });
  await create("restaurant", { name: "Unopened" }, "draft");
  const [soup, bread] = [
    await create("dish", { name: "Soup", slug: "soup" }),
    await create("dish", { name: "Bread", slug: "bread" }),
  ];
  const dishes = ctx.documents("api::dish.dish");
  await dishes.update(soup.documentId, { status: "published", data: { pairings: [bread.documentId] } });
  await dishes.update(soup.documentId, {
    status: "draft",
    locale: "fr",
    data: { name: "Soupe", slug: "soupe" },
  });

  const path = await moved(ctx, empty.ctx, "restaurants", extension);
  await moved(ctx, empty.ctx, "dishes", extension);

  const sections = {
    on: {
      "section.photos": { populate: { images: picture } },
      "section.quote": { populate: { chef: named } },
    },
  };
  const populate = {
    headChef: named,
    cuisines: { fields: ["name", "slug"] },
    cover: picture,
    address: { populate: "*" },
    sections,
  };
  expect(await contentOf(empty.ctx, uid, { populate })).toEqual(await contentOf(ctx, uid, { populate }));
  const everyDish = { locale: "*", populate: { pairings: named } };
  expect(await contentOf(empty.ctx, dishes.type.uid, everyDish)).toEqual(
    await contentOf(ctx, dishes.type.uid, everyDish),
  );
  expect(await empty.ctx.documents(uid).count({ filters: { city: { name: "Bath" } } })).toBe(1);
  expect((await importPath(empty.ctx, path, { type: "restaurants" })).counts).toMatchObject({
    created: 0,
    updated: 0,
  });

  expect((await importPath(ctx, path, { type: "restaurants" })).counts).toMatchObject({
    created: 0,
    refused: 0,
  });
  expect(await ctx.documents(FILE_UID).count()).toBe(1);
});

test("a cell that begins like a formula stays text, and a negative number stays a number", async () => {
  const { ctx } = await createTestSite(restaurantModel);
  const data = { name: "=1+1", slug: "sum", summary: "@risk", story: "- item", averageBill: -2 };
  await ctx.documents("api::restaurant.restaurant").create({ data });
  const path = join(await temporaryFolder(), "out.csv");
  expect(await exportPath(ctx, path, { type: "restaurants" })).toMatchObject({ counts: { restaurants: 1 } });
  expect(await readFile(path, "utf8")).toMatch(/\r\n"'=1\+1","sum","'@risk","'- item",.*,-2,/);
  await expect(exportPath(ctx, path)).rejects.toThrow(/A table holds one type. Pass --type/);
});
