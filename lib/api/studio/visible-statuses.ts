import { reachOf, type ContentType, type Context } from "@/lib/cms";

/** The statuses to look in, best first. An author finds their own drafts, and what everyone has published. */
export function visibleStatuses(ctx: Context, type: ContentType): string[] {
  const reach = type.drafts ? reachOf(ctx, type, "readDrafts") : "all";
  if (reach === "all") return ["draft"];
  return reach ? ["draft", "published"] : ["published"];
}
