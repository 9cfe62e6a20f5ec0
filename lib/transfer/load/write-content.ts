import { standingOf, type Context, type Entry, type Standing } from "@/lib/cms";
import type { ContentItem } from "../reader";
import type { Written } from "../report";
import type { Note } from "../source";
import { localeOf } from "./decide";
import { isHeldForReview, setSchedule } from "./publishing";

/** The item's status, unless the site needs approval for that. */
async function statusFor(tx: Context, item: ContentItem, note: Note): Promise<"draft" | "published"> {
  const { type } = tx.documents(item.uid);
  if (!type.drafts) return "published";
  if (item.status !== "published") return "draft";
  return (await isHeldForReview(tx, type, note)) ? "draft" : "published";
}

/** Stores an item's data in `existing`, or else as a new translation, and gives that the item's status. */
export async function writeContent(
  tx: Context,
  item: ContentItem,
  { data, existing, note }: { data: Record<string, unknown>; existing: Standing | undefined; note: Note },
): Promise<{ entry: Entry; status: Written["status"] }> {
  const documents = tx.documents(item.uid);
  const { type } = documents;
  const place = type.localized ? { locale: localeOf(tx, item) } : {};
  const status = await statusFor(tx, item, note);
  const params = { ...place, status, data, timestamps: item.timestamps ?? {} };
  const { documentId } = item;
  const joined =
    existing ?? (type.localized && documentId && (await standingOf(tx, type, { documentId, locale: "*" })));
  const entry = joined
    ? await documents.update(joined.documentId, params)
    : await documents.create({ ...params, keptId: documentId });

  if (type.drafts && item.status === "draft" && existing?.status === "published")
    await documents.unpublish(entry.documentId, place);
  if (item.publishAt || (item.publishAt === null && existing)) {
    const address = { documentId: entry.documentId, locale: localeOf(tx, item) };
    await setSchedule(tx, type, address, { publish: item.publishAt?.toISOString() }, note);
  }
  if (item.status === "binned") await documents.moveToBin(entry.documentId, place);
  return { entry, status: item.status === "binned" ? "binned" : status };
}
