import type { Context, Entry } from "@/lib/cms";
import { asSystem } from "../acting";
import { ARTICLE, PRODUCT } from "../schemas";

/** Something that is for sale, as it is published. */
export interface Goods {
  documentId: string;
  kind: "product" | "article";
  name: string;
  slug: string | null;
  sku: string | null;
  /** In major units. */
  price: number;
  physical: boolean;
  image: { url: string; alternativeText: string | null } | null;
}

function goodsOf(kind: Goods["kind"], entry: Entry): Goods {
  const { documentId, name, slug, price, sku = null, physical = false } = entry as Entry & Partial<Goods>;
  const file = (entry.image ?? entry.cover) as Goods["image"] | undefined;
  const image = file ? { url: file.url, alternativeText: file.alternativeText } : null;
  return { documentId, kind, name, slug, sku, price, physical, image } as Goods;
}

/** Drafts, binned documents and free articles are not for sale, and so are missing from the answer. */
export async function findGoods(ctx: Context, ids: readonly string[]): Promise<Map<string, Goods>> {
  const system = asSystem(ctx);
  const documentId = { $in: ids };
  const products = await system.documents(PRODUCT).findMany({
    filters: { documentId, price: { $notNull: true } },
    fields: ["name", "slug", "price", "sku", "physical"],
    populate: ["image"],
  });
  const articles = await system.documents(ARTICLE).findMany({
    filters: { documentId, price: { $gt: 0 } },
    fields: ["name", "slug", "price"],
    populate: ["cover"],
  });
  const all = [
    ...products.map((entry) => goodsOf("product", entry)),
    ...articles.map((entry) => goodsOf("article", entry)),
  ];
  return new Map(all.map((goods) => [goods.documentId, goods]));
}
