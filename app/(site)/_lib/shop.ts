import { notFound } from "next/navigation";
import { cache } from "react";
import type { Article, Page, Product } from "@/lib/client";
import { visitorClient } from "@/lib/runtime";
import { siteClient } from "./site";

const LISTED = { populate: ["image"], sort: ["createdAt:desc", "id:desc"] };

/** A shop that is open here may still be closed to a buyer behind a proxy, which only their own request shows. */
export const loadShop = cache(() => siteClient().shop.info());

/** Newest first. A page past the last is a 404. */
export const loadProducts = cache(async (page: number): Promise<Page<Product>> => {
  const products = await siteClient()
    .collection("products")
    .find({ ...LISTED, pagination: { page, pageSize: 24 } });
  return page > 1 && products.data.length === 0 ? notFound() : products;
});

export const loadProduct = cache(async (slug: string): Promise<Product> => {
  const { data } = await siteClient()
    .collection("products")
    .find({ filters: { slug: { $eq: slug } }, populate: ["image"] });
  return data[0] ?? notFound();
});

export async function loadOtherProducts({ documentId }: Product): Promise<Product[]> {
  const { data } = await siteClient()
    .collection("products")
    .find({ ...LISTED, filters: { documentId: { $ne: documentId } }, pagination: { pageSize: 4 } });
  return data;
}

/** A paid article's text, if this visitor may read it. No other page of the website asks who is reading. */
export async function loadPaidText({ documentId }: Article): Promise<string | null> {
  const client = await visitorClient();
  return (await client.collection("articles").findOne(documentId))?.content ?? null;
}
