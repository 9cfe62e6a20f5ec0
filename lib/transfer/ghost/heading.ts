import { DateTime } from "luxon";
import { heldBack, type Heading } from "../posts/post";
import { readDate } from "../posts/read-date";
import { markOf } from "../source";
import type { DateOrder } from "../text/parse-date";
import type { Outline, Survey } from "./survey";

const AUDIENCES = new Map([
  ["members", "It was for members only"],
  ["paid", "It was for paying members only"],
  ["tiers", "It was for members of certain tiers only"],
]);

export function isPage({ type, page }: Pick<Outline, "type" | "page">): boolean {
  return page || type === "page";
}

function restrictionOf(post: Outline, survey: Survey): string | undefined {
  const { visibility, status } = post;
  if (visibility !== "public") return AUDIENCES.get(visibility) ?? `Its visibility was "${visibility}"`;
  if (post.hasGatedCards) return "Some of its cards were hidden from visitors";
  if (status === "sent" || post.email_only || survey.meta.get(post.id)?.email_only)
    return "It was for email only";
  if (!/^(published|scheduled|draft|)$/.test(status)) return `Its status was "${status}"`;
  return /^(true|1)$/.test(survey.setting("private")) ? "The whole site was private" : undefined;
}

/** Up to version 2, a setting could put the date into a post's address. Later, a file outside the export does. */
function oldPathsOf(post: Outline, date: Date | undefined, survey: Survey): string[] {
  if (!post.slug) return [];
  const pattern = (!isPage(post) && date && survey.setting("permalinks")) || "/:slug/";
  const day = DateTime.fromJSDate(date ?? new Date(0), { zone: survey.setting("timezone") || "utc" });
  const parts: Record<string, string> = {
    ...{ slug: post.slug, id: post.id },
    ...{ year: day.toFormat("yyyy"), month: day.toFormat("MM"), day: day.toFormat("dd") },
  };
  const permalink = pattern.replace(/:(slug|id|year|month|day)/g, (_, part: string) => parts[part] ?? "");
  return [...new Set([permalink, `/${post.slug}/`])].map((path) => survey.home + path.replace(/^\/+/, ""));
}

/** Throws an `ImportError` if its date is in doubt. */
export function headingOf(post: Outline, survey: Survey, order: DateOrder | undefined): Heading {
  const { origin, slug, uuid, status } = post;
  const date = readDate([post.published_at || (status === "published" ? post.created_at : "")], order);
  const restriction = restrictionOf(post, survey);
  const title = post.title.replace(/\s+/g, " ").trim();
  return {
    ...{ origin, slug, date },
    // An id is unique to one site at best: the tools that write this format count from 1.
    key: uuid ? markOf("ghost", uuid) : markOf("ghost", post.id, slug || title),
    title: title === "(Untitled)" ? "" : title,
    oldPaths: oldPathsOf(post, date, survey),
    status: status === "published" ? "published" : "draft",
    isScheduled: status === "scheduled",
    remarks: [],
    ...(restriction && heldBack(restriction)),
  };
}
