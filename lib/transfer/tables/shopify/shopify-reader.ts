import { ImportError } from "../../import-error";
import type { FileRequest, Item, Reader, Run } from "../../reader";
import { isTable, openTable } from "../formats/open-table";
import { quoted, type Table } from "../formats/table";
import { entriesOf, surveyTable } from "../survey";
import { TableFiles } from "../table-files";
import { Values } from "../values/values";
import { EXPECTED, headerOf, isShopify, ShopifyRow } from "./shopify-row";
import { variantItem, type Shop } from "./variant-item";

const FORMAT = "Shopify product export";

function imagesIn(rows: ShopifyRow[]): FileRequest[] {
  const position = (row: ShopifyRow): number => Number(row.text("position")) || rows.length;
  return rows
    .filter((row) => row.text("image"))
    .sort((a, b) => position(a) - position(b))
    .map((row) => ({ address: row.text("image"), alternativeText: row.text("alt") || undefined }));
}

async function* itemsOf(shop: Shop, rows: ShopifyRow[]): AsyncGenerator<Item> {
  const { run } = shop;
  const head = rows.find((row) => row.text("title"));
  const variants = rows.filter((row) => row.isVariant || row === head);
  const images = imagesIn(rows);
  for (const row of rows) {
    if (!row.handle) run.refuse(row.origin, "It has no handle.");
    else if (!head) run.refuse(row.origin, `No row gives the product ${quoted(row.handle)} a title.`);
    else if (!variants.includes(row)) run.skip(row.origin, "It only adds an image to its product.");
    else {
      const item = await variantItem(shop, { head, variants, images }, row).catch((error: unknown) =>
        run.refuse(row.origin, error),
      );
      if (item) yield item;
    }
  }
}

/** The rows of each product, which sorting in a spreadsheet may have parted. Only unfinished products are held. */
async function* productsOf(table: Table, lastRows: Map<string, string>): AsyncGenerator<ShopifyRow[]> {
  const header = headerOf(table.columns);
  const open = new Map<string, ShopifyRow[]>();
  for await (const entry of entriesOf(table)) {
    const row = new ShopifyRow(entry, header);
    const handle = row.handle;
    const rows = open.get(handle) ?? [];
    open.set(handle, rows);
    rows.push(row);
    if (lastRows.get(handle) !== row.origin) continue;
    open.delete(handle);
    yield rows;
  }
}

async function read(path: string, run: Run): Promise<void> {
  const table = await openTable(path, EXPECTED, run.options);
  const header = headerOf(table.columns);
  const values = new Values(run, table);
  const lastRows = new Map<string, string>();
  const skus = new Map<string, string>();
  const total = await surveyTable(run, { ...table, format: FORMAT }, (entry) => {
    const row = new ShopifyRow(entry, header);
    const { origin } = row;
    values.observe({ origin, column: header.price ?? "" }, "decimal", row.cell("price"));
    values.observe({ origin, column: header.quantity ?? "" }, "integer", row.cell("quantity"));
    lastRows.set(row.handle, origin);
    if (!skus.has(row.sku)) skus.set(row.sku, origin);
    return Object.values(header);
  });
  values.settle();

  const shop: Shop = { run, values, skus, files: new TableFiles(run, path), origins: new Map() };
  async function* items(): AsyncGenerator<Item> {
    let done = 0;
    for await (const rows of productsOf(table, lastRows)) {
      run.progress((done += rows.length), total);
      yield* itemsOf(shop, rows);
    }
  }
  await run.load(items());
}

/** Each variant becomes a product. */
export const shopifyReader: Reader = {
  format: FORMAT,
  reads: "Shopify's product CSV",
  types: ["products"],
  async recognises(path, options) {
    if ((options.type ?? "products") !== "products" || !(await isTable(path))) return false;
    try {
      return isShopify(headerOf((await openTable(path, EXPECTED, options)).columns));
    } catch (error) {
      // The reader of plain tables says what is wrong with the file.
      if (error instanceof ImportError) return false;
      throw error;
    }
  },
  read,
};
