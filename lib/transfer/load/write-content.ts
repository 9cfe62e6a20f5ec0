import { requiresReview, schedule, standingOf, type Context, type Entry, type Standing } from "@/lib/cms";
import type { ContentItem } from "../reader";
import type { Written } from "../report";
import type { Note } from "../source";
import { localeOf } from "./decide";

/** The item's status, unless the site needs approval for that. */
async function statusFor(tx: Context, item: ContentItem, note: Note): Promise<"draft" | "published"> {
  const { type } = tx.documents(item.uid);
  if (!type.drafts) return "published";
  if (item.status !== "published") return "draft";
  if (!(await requiresReview(tx, type))) return "published";
  note("draft", `On this site ${type.route} need approval, so it came in as a draft.`);
  return "draft";
}

async function plan(tx: Context, item: ContentItem, documentId: string, note: Note): Promise<void> {
  const at = item.publishAt?.toISOString();
  if (!at) return;
  if (at <= tx.now().toISOString())
    return note("draft", `It was to be published at ${at}, which has passed.`);
  const address = { documentId, locale: localeOf(tx, item) };
  await schedule(tx, tx.documents(item.uid).type, address, { action: "publish", at });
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
  if (item.status === "draft") await plan(tx, item, entry.documentId, note);
  if (item.status === "binned") await documents.moveToBin(entry.documentId, place);
  return { entry, status: item.status === "binned" ? "binned" : status };
}
