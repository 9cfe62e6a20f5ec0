import sharp from "sharp";
import { expect, test } from "vitest";
import { movedTo } from "@/lib/publication";
import { createTestSite } from "@/lib/testing";
import { startReceiver } from "@/lib/testing/receiver";
import { LOOPBACK } from "@/lib/testing/webhooks";
import { importFile, refusals } from "../table-fixtures";

const HEADER =
  "Handle,Title,Body (HTML),Vendor,Published,Option1 Name,Option1 Value,Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Requires Shipping,Image Src,Image Position,Status";
const EXPORT = `${HEADER}
smock,Smock,<p>Heavy <b>canvas</b>.</p>,Quay,TRUE,Size,Small,Navy,'0071,shopify,4,60.00,TRUE,https://cdn.test/front.jpg,1,active
chart,Tide chart,,Quay,TRUE,Title,Default Title,,0071,,0,5.00,FALSE,,,active
smock,,,,,,Large,Navy,S-L,shopify,-2,65.00,TRUE,,,
smock,,,,,,,,,,,,,https://cdn.test/back.jpg,2,
oar,Oar,,Quay,TRUE,Title,Default Title,,,shopify,1,90.00,TRUE,,,archived
stray,,,,,,Small,,,,,1.00,,,,
`;

test("each variant becomes a product, and a row that only adds an image does not", async () => {
  const { ctx } = await createTestSite();
  const report = await importFile(ctx, { "products_export.csv": EXPORT });
  expect(report).toMatchObject({ format: "Shopify product export", skipped: [{ origin: "row 5" }] });
  expect(refusals(report)).toEqual(['row 7: No row gives the product "stray" a title.']);

  const products = ctx.documents("api::product.product");
  const description =
    "Heavy **canvas**.\n\n![](https://cdn.test/front.jpg)\n\n![](https://cdn.test/back.jpg)";
  expect(await products.findMany({ status: "published", sort: "price" })).toMatchObject([
    { name: "Tide chart", slug: "chart", price: 5, sku: null, inventory: null, physical: false },
    {
      name: "Smock – Small / Navy",
      slug: "smock-small-navy",
      price: 60,
      sku: "0071",
      inventory: 4,
      description,
    },
    { name: "Smock – Large / Navy", price: 65, sku: "S-L", inventory: 0, description },
  ]);
  expect(await products.count({ status: "draft" })).toBe(4);

  const again = await importFile(ctx, { "later.csv": EXPORT.replace("65.00", "70.00") });
  expect(again.counts).toMatchObject({ created: 0, updated: 1, alreadyImported: 3 });
});

test("the newer column names are read too", async () => {
  const { ctx } = await createTestSite();
  const csv = `Title;URL handle;Description;Published on online store;Status;SKU;Option1 name;Option1 value;Price;Inventory tracker;Inventory quantity;Continue selling when out of stock
Net;net;Knotted;TRUE;Active;N1;Mesh;Fine;12,50;shopify;0;CONTINUE
Net;Net!;;TRUE;Active;N2;Mesh;Fine;13,00;;;
`;
  await importFile(ctx, { "products.csv": csv });
  expect(await ctx.documents("api::product.product").findMany({ status: "published" })).toMatchObject([
    { name: "Net – Fine", slug: "net", description: "Knotted", price: 12.5, sku: "N1", inventory: null },
    { name: "Net – Fine", slug: "net-2" },
  ]);
});

test("images are fetched only on request, and a product's old address redirects", async () => {
  const { ctx } = await createTestSite({ settings: LOOPBACK });
  const picture = await sharp({ create: { width: 4, height: 4, channels: 3, background: "navy" } })
    .png()
    .toBuffer();
  const host = await startReceiver((response) => response.end(picture));
  const files = {
    "products.csv": `Handle,Title,Option1 Value,Variant Price,Image Src,Image Alt Text\noar,Oar,Long,9,${host.url}/oar.png?v=1,Ash\n`,
  };
  await importFile(ctx, files);
  expect(host.requests).toEqual([]);
  expect(await movedTo(ctx, "/products/oar")).toBe("/shop/oar");

  await importFile(ctx, files, { fetchMedia: true });
  expect(await ctx.documents("api::product.product").findMany({ populate: "image" })).toMatchObject([
    { slug: "oar", description: null, image: { name: "oar.png", alternativeText: "Ash" } },
  ]);
});

test("a handle is the same however its accents are stored", async () => {
  const { ctx } = await createTestSite();
  const csv = "Handle,Title,Option1 Value,Variant Price\ncaf\u00e9,Mug,Red,4\ncafe\u0301,,Blue,5\n";
  const { created } = await importFile(ctx, { "products.csv": csv });
  expect(created.map(({ slug }) => slug)).toEqual(["cafe-red", "cafe-blue"]);
});
