import type { Metadata } from "next";
import type { Article } from "@/lib/client";
import { articleMetadata } from "../_lib/metadata";

/** What the published page will say of itself, but closed to search engines. The address may hold a secret. */
export async function draftMetadata(article: Article): Promise<Metadata> {
  const published = await articleMetadata(article);
  return { ...published, robots: { index: false, follow: false }, referrer: "no-referrer" };
}
