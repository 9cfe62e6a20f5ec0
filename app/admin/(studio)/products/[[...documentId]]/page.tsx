import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ContentEditor } from "@/components/studio/content/content-editor";
import type { EditorProps } from "@/components/studio/editor/use-editor";
import type { SearchParams } from "@/components/studio/list/list-params";
import { ProductCells } from "@/components/studio/shop/stock/product-cells";
import { StockPanel } from "@/components/studio/shop/stock/stock-panel";
import { visitorClient } from "@/lib/runtime";
import { contentMetadata, contentScreen, type Place } from "../../content/screens";

interface Props {
  params: Promise<{ documentId?: string[] }>;
  searchParams: Promise<SearchParams>;
}

async function placeOf({ params, searchParams }: Props): Promise<Place> {
  const documentId = (await params).documentId?.join("/");
  return { base: "/admin/products", route: "products", documentId, search: await searchParams };
}

async function productEditor(props: EditorProps): Promise<ReactNode> {
  const { entry } = props;
  if (entry && !entry.editorial.can.update) return <ContentEditor {...props} />;
  const { shopStaff } = await visitorClient();
  const saved = entry && { productId: entry.documentId, stock: await shopStaff.stock(entry.documentId) };
  return <ContentEditor {...props} panels={<StockPanel saved={saved} />} />;
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return contentMetadata(await placeOf(props));
}

/** The screens of any type, with prices and stock added. */
export default async function ProductsPage(props: Props): Promise<ReactNode> {
  const screen = await contentScreen(await placeOf(props), productEditor);
  const { currency } = await (await visitorClient()).shop.info();
  return <ProductCells currency={currency}>{screen}</ProductCells>;
}
