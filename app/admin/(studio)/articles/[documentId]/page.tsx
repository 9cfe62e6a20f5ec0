import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ArticleEditor } from "@/components/studio/articles/article-editor";
import type { SearchParams } from "@/components/studio/list/list-params";
import { contentMetadata, contentScreen, type Place } from "../../content/screens";

interface Props {
  params: Promise<{ documentId: string }>;
  searchParams: Promise<SearchParams>;
}

async function placeOf({ params, searchParams }: Props): Promise<Place> {
  return { base: "/admin/articles", route: "articles", ...(await params), search: await searchParams };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return contentMetadata(await placeOf(props));
}

export default async function ArticlePage(props: Props): Promise<ReactNode> {
  return contentScreen(await placeOf(props), (editor) => <ArticleEditor {...editor} />);
}
