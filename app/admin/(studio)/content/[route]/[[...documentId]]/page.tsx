import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { SearchParams } from "@/components/studio/list/list-params";
import { contentMetadata, contentScreen, type Place } from "../../screens";

interface Props {
  params: Promise<{ route: string; documentId?: string[] }>;
  searchParams: Promise<SearchParams>;
}

async function placeOf({ params, searchParams }: Props): Promise<Place> {
  const { route, documentId } = await params;
  return {
    base: `/admin/content/${route}`,
    route,
    documentId: documentId?.join("/"),
    search: await searchParams,
  };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return contentMetadata(await placeOf(props));
}

export default async function ContentPage(props: Props): Promise<ReactNode> {
  return contentScreen(await placeOf(props));
}
