import { parseDate, type DateOrder } from "../text/parse-date";
import { plainDate } from "./post-date";
import { isIn, type PostFile } from "./post-file";

const YES = /^(true|yes|y|on|1)$/i;
const NO = /^(false|no|n|off|0)$/i;

/** Switches, each with the values that leave a post public. Any other value keeps it private. */
const SWITCHES = { draft: NO, isDraft: NO, private: NO, published: YES, publish: YES };

function isMarkedDraft(post: PostFile): boolean {
  const { fields, note } = post;
  const hiding = Object.entries(SWITCHES).filter(([key, isPublic]) => {
    const value = fields.text(key);
    if (!value || isPublic.test(value) || (key === "published" && parseDate(value).length > 0)) return false;
    if (!YES.test(value) && !NO.test(value)) note("draft", `"${key}: ${value}" is neither true nor false.`);
    return true;
  });
  return (
    hiding.length > 0 ||
    /^(draft|private|hidden|pending|unpublished)$/i.test(fields.text("status") ?? "") ||
    // Eleventy builds no page for such a post.
    NO.test(fields.text("permalink") ?? "") ||
    isIn(post, "_drafts", "drafts")
  );
}

function whyHeldBack(post: PostFile, date: Date | undefined, order?: DateOrder): string | undefined {
  // A bare day counts from midnight in UTC, but has begun up to 14 hours earlier in the east.
  const latestToday = Date.now() + 14 * 60 * 60 * 1000;
  const expiry = plainDate(post, ["expiryDate", "unpublishDate"], order);
  const starts = [date, plainDate(post, ["publishDate"], order)];
  if (starts.some((start) => start && start.getTime() > latestToday)) return "Its date has not come yet.";
  if (expiry && expiry.getTime() < Date.now()) return "Its expiry date has passed.";
  if (!date && !post.frontMatter) return "It has neither front matter nor a date.";
  return undefined;
}

/** What the old site may not have shown stays a draft: publishing is one click, and cannot be taken back. */
export function postStatus(post: PostFile, date: Date | undefined, order?: DateOrder): "draft" | "published" {
  if (isMarkedDraft(post)) return "draft";
  const reason = whyHeldBack(post, date, order);
  if (reason) post.note("draft", reason);
  return reason ? "draft" : "published";
}
