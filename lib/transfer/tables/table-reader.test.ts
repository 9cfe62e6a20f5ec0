import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { setReviewRequired } from "@/lib/cms";
import { collection, createTestSite, restaurantModel, writeProject } from "@/lib/testing";
import { importPath } from "..";
import { writeBlog } from "../blog-fixtures";
import { importFile, refusals } from "./table-fixtures";

const [ARTICLE, PRODUCT] = ["api::article.article", "api::product.product"];

test("rows become entries with their dates, links and files, and a bad row stops no other", async () => {
  const { ctx } = await createTestSite();
  await ctx.documents("api::category.category").create({ data: { name: "Far Away", slug: "travel" } });
  const picture = await sharp({ create: { width: 4, height: 4, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const csv = `TITLE,Body, Categories ,tags,Date,Status,Featured image,Mood
Ferry,"One\r\n\r\nTwo",travel,"Sea, Boats",4 March 2020,Published,pics/a.png,calm
Train,Rails,FAR AWAY,sea,2020-03-05 09:30,draft,https://pictures.test/b.png,
Ferry,Again,,,,,,
Bus,,,,soon,,,
,No name,,,,,,
Tram,,,,,perhaps,,
Walk,,,,,,../secret.png,
`;
  const report = await importFile(
    ctx,
    { "posts.csv": csv, "pics/a.png": picture, "../secret.png": picture },
    { type: "articles" },
  );

  expect(refusals(report)).toEqual([
    'row 4: Its name "Ferry" is also that of row 2.',
    expect.stringMatching(/^row 5: "soon" under "Date" is not a date/),
    expect.stringMatching(/^row 6: name /),
    'row 7: The status "perhaps" is neither published nor draft.',
  ]);
  expect(report.notes.map(({ message }) => message)).toEqual([
    'No field takes the column "Mood", so it was left out.',
    "https://pictures.test/b.png is on another site, and was not fetched.",
    "../secret.png is not among the files.",
  ]);
  const read = (status: string) => ctx.documents(ARTICLE).findMany({ status, populate: "*", sort: "name" });
  const day = "2020-03-04T00:00:00.000Z";
  expect(await read("published")).toMatchObject([
    {
      ...{ name: "Ferry", content: "One\n\nTwo", date: day, publishedAt: day, createdAt: day },
      ...{
        category: { slug: "travel" },
        tags: [{ name: "Sea" }, { name: "Boats" }],
        cover: { name: "a.png" },
      },
    },
    { name: "Walk", cover: null },
  ]);
  expect((await read("draft"))[1]).toMatchObject({
    content: "Rails\n\n![](https://pictures.test/b.png)",
    category: { slug: "travel" },
    tags: [{ name: "Sea" }],
  });
});

test("a second import updates what has changed, whatever the file is called and however it is saved", async () => {
  const { ctx } = await createTestSite();
  const run = async (name: string, text: string) =>
    (await importFile(ctx, { [name]: text }, { type: "products" })).counts;
  expect(await run("a.csv", "name,sku,price\nMug,M1,9.5\nCap,,12\nPin,,1\nPin,,1\n")).toMatchObject({
    created: 4,
  });
  expect(
    await run("b.csv", "Price;SKU;Name\r\n1;;Pin\r\n1;;Pin\r\n12,00;;Cap\r\n9,50;M1;Mug\r\n"),
  ).toMatchObject({ alreadyImported: 4 });
  expect(await run("c.csv", "name,sku,price\nBeaker,M1,9.5\nCap,,13\n")).toMatchObject({
    updated: 2,
    created: 0,
  });
  expect(await run("d.csv", "sku,stock\nM1,7\n")).toMatchObject({ updated: 1 });
  expect(await ctx.documents(PRODUCT).findMany({ status: "published", sort: "name" })).toMatchObject([
    { name: "Beaker", slug: "mug", price: 9.5, inventory: 7 },
    { name: "Cap", price: 13 },
    { name: "Pin" },
    { name: "Pin" },
  ]);
});

test("an entry that was written here is replaced only on request", async () => {
  const { ctx } = await createTestSite();
  await ctx.documents(PRODUCT).create({ data: { name: "Mug", sku: "M1", price: 5 } });
  const file = { "prices.csv": "sku,price\nM1,6\n" };
  expect(refusals(await importFile(ctx, file, { type: "products" }))).toEqual([
    'row 2: Another product already has the sku "M1". --overwrite updates it from this row.',
  ]);
  await importFile(ctx, file, { type: "products", overwrite: true });
  expect(await ctx.documents(PRODUCT).findMany()).toMatchObject([{ name: "Mug", price: 6 }]);
});

test("any type takes rows: every kind of value, links to later rows, and entries that a link made", async () => {
  const { ctx } = await createTestSite(restaurantModel);
  const restaurants = `Name;Price range;Guests served;Takeaway;Opens at;Opened on;Extras;Description;Cuisines;Head chef;Address
Nok;PREMIUM;9007199254740993;ja;6:30 PM;25.04.2019;"{""a"":1}";Hello;Thai;;"{""Street"":""Quay 1""}"
Lux;;;;;;;;;Nobody;
`;
  expect(refusals(await importFile(ctx, { "r.csv": restaurants }, { type: "restaurants" }))).toEqual([
    'row 3: There is no chef "Nobody".',
  ]);
  const cuisines = '{"name":"Thai","parent":"asian"}\n{"name":"Asian"}\n';
  await importFile(ctx, { "c.jsonl": cuisines }, { type: "Cuisine" });

  const populate = ["cuisines.parent", "address"];
  expect(await ctx.documents("api::restaurant.restaurant").findMany({ populate })).toMatchObject([
    {
      ...{ priceRange: "premium", guestsServed: "9007199254740993", takeaway: true, opensAt: "18:30:00.000" },
      ...{ openedOn: "2019-04-25", extras: { a: 1 }, address: { street: "Quay 1" } },
      description: [{ type: "paragraph", children: [{ text: "Hello" }] }],
      cuisines: [{ name: "Thai", parent: { name: "Asian" } }],
    },
  ]);
  expect(await ctx.documents("api::cuisine.cuisine").count()).toBe(2);
});

test("two files with the same ids do not overwrite each other", async () => {
  const { ctx } = await createTestSite(restaurantModel);
  const folder = await writeBlog({
    "may.csv": "id,title,stars\n1,Good,4\n",
    "june.csv": "id,title,stars\n1,Good,5\n",
  });
  for (const name of ["may.csv", "june.csv", "may.csv"])
    await importPath(ctx, join(folder, name), { type: "reviews" });
  expect(await ctx.documents("api::review.review").findMany({ sort: "stars" })).toMatchObject([
    { stars: 4 },
    { stars: 5 },
  ]);
});

test("orders and payments are neither offered nor taken as the type", async () => {
  const { ctx } = await createTestSite();
  await expect(importFile(ctx, { "list.csv": "name,total\nA,1" }, { type: "orders" })).rejects.toThrow(
    /^Only the site itself makes orders\. Pass --type with one of: articles(?!.*(orders|payments))/,
  );
});

test("rows that link to each other keep those links where publishing needs approval", async () => {
  const next = { type: "relation", relation: "manyToOne", target: "api::walk.walk" };
  const walks = collection(
    "walk",
    { title: { type: "string" }, next },
    { options: { draftAndPublish: true } },
  );
  const { ctx, http } = await createTestSite({ project: await writeProject(walks), headless: true });
  await setReviewRequired(ctx, ctx.documents("api::walk.walk").type, { required: true });
  const report = await importFile(ctx, { "walks.csv": "title,next\nOut,Back\nBack,\n" }, { type: "walks" });
  expect(report.refused).toEqual([]);
  expect((await http.get("/api/walks")).data).toEqual([]);
  const { data } = await http.get("/api/walks", { status: "draft", populate: "next" });
  expect(data).toMatchObject([{ title: "Out", next: { title: "Back" } }, { next: null }]);
});
