import { toSlug } from "@/lib/cms";
import { htmlToMarkdown } from "../../html/to-markdown";
import { ImportError } from "../../import-error";
import type { ContentItem, FileRequest, Run } from "../../reader";
import { markOf, type Note, type Remark } from "../../source";
import { quoted } from "../formats/table";
import { imageLine, type TableFiles } from "../table-files";
import type { Values } from "../values/values";
import { booleanOf } from "../values/words";
import type { Part, ShopifyRow } from "./shopify-row";

const PRODUCT = "api::product.product";

export interface Shop {
  run: Run;
  values: Values;
  files: TableFiles;
  /** Where each SKU first stands. */
  skus: Map<string, string>;
  /** Where each variant stood, by its key. */
  origins: Map<string, string>;
}

/** What the variants of one product share. */
interface Product {
  /** The row with its title. */
  head: ShopifyRow;
  variants: ShopifyRow[];
  images: FileRequest[];
}

function numberOf({ values }: Shop, row: ShopifyRow, part: Part, type: "integer" | "decimal"): number | null {
  return values.read(row.header[part] ?? "", type, row.cell(part)) as number | null;
}

/** Null is unlimited. Where Shopify sells whatever the count, a count of none must not read as sold out. */
function inventoryOf(shop: Shop, row: ShopifyRow, remarks: Remark[]): number | null {
  const quantity = numberOf(shop, row, "quantity", "integer");
  const isUntracked = row.header.tracker !== undefined && row.text("tracker") === "";
  const sellsOn = isUntracked || /^continue$/i.test(row.text("policy")) || booleanOf(row.cell("policy"));
  const remark = (message: string): void => void remarks.push({ topic: "other", message });
  if (quantity === null) {
    if (!sellsOn && row.text("tracker"))
      remark("The file has no count of its stock, so that is unlimited here.");
    return null;
  }
  if (!sellsOn) return Math.max(0, quantity);
  if (quantity <= 0) return null;
  remark("Shopify sells it past its stock, but here it sells out. Empty its inventory to make it unlimited.");
  return quantity;
}

function skuOf({ skus }: Shop, { sku, origin }: ShopifyRow, remarks: Remark[]): string | null {
  const first = skus.get(sku);
  if (sku === "" || first === origin) return sku || null;
  remarks.push({
    topic: "field",
    message: `Its SKU ${quoted(sku)} is also that of ${first}, so it has none.`,
  });
  return null;
}

/** A product has one image field. Its other images, and any that is not at hand, follow its text. */
async function picturesOf(
  { files }: Shop,
  images: FileRequest[],
  note: Note,
): Promise<{ image?: number; lines: string[] }> {
  const pictures: { image?: number; lines: string[] } = { lines: [] };
  for (const [index, request] of images.entries()) {
    const file = await files.store(request, note);
    if (index === 0 && file?.mime.startsWith("image/")) pictures.image = file.id;
    else pictures.lines.push(imageLine({ ...request, address: file?.url ?? request.address }));
  }
  return pictures;
}

/** A variant's own image comes first, and those of the other variants are not its. */
function imagesOf({ images, variants }: Product, row: ShopifyRow): FileRequest[] {
  const own = row.text("variantImage");
  if (!own) return images;
  const taken = new Set(variants.map((variant) => variant.text("variantImage")));
  const first = images.find(({ address }) => address === own) ?? { address: own };
  return [first, ...images.filter(({ address }) => !taken.has(address))];
}

export async function variantItem(shop: Shop, product: Product, row: ShopifyRow): Promise<ContentItem> {
  const { run, origins } = shop;
  const { head, variants } = product;
  const [handle, title, body] = [head.handle, head.text("title"), head.text("body")];
  const key = markOf("shopify", handle, row.options);
  if (origins.has(key)) throw new ImportError(`It has the same handle and options as ${origins.get(key)}.`);
  origins.set(key, row.origin);

  const remarks: Remark[] = [];
  const price = numberOf(shop, row, "price", "decimal");
  if (price === null) throw new ImportError("It has no price.");
  const physical = booleanOf(row.cell("shipping")) ?? true;
  const facts = {
    price,
    physical,
    sku: skuOf(shop, row, remarks),
    inventory: inventoryOf(shop, row, remarks),
  };
  const isPublic = booleanOf(head.cell("published")) !== false && /^(active)?$/i.test(head.text("status"));
  const name = row.options.length > 0 ? `${title} – ${row.options.join(" / ")}` : title;
  const slug = toSlug([handle, ...(variants.length > 1 ? row.options : [])].join(" "));
  const images = imagesOf(product, row);
  const reach = images.length > 0 && Boolean(run.options.fetchMedia ?? run.options.uploads);
  return {
    ...{ origin: row.origin, uid: PRODUCT, key, remarks },
    fingerprint: markOf(name, body, facts, isPublic, images, reach),
    status: isPublic ? "published" : "draft",
    oldPaths: row === variants[0] ? [`/products/${handle}`] : [],
    async compose(note) {
      const { image, lines } = await picturesOf(shop, images, note);
      const description = [htmlToMarkdown(body), ...lines].filter(Boolean).join("\n\n") || null;
      const free = await run.reserve(PRODUCT, key, { name, slug });
      return { data: { name, slug: free.slug, ...facts, description, image } };
    },
  };
}
