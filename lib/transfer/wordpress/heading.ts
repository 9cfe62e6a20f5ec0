import { heldBack, type Heading } from "../posts/post";
import { webAddress } from "../posts/addresses";
import { readDate } from "../posts/read-date";
import type { DateOrder } from "../text/parse-date";
import { metaOf, type Item } from "./item";

/** Blocks and shortcodes with which plugins keep part of a text from visitors. */
const GATED_TEXT =
  /<!-- wp:(jetpack\/paywall|premium-content\/|pmpro\/membership)|\[\/(private|restrict|member|members?[_-](only|access|logged_in)|membership|is_logged_in|logged_?in|s2if|wcm_restrict|mepr-active|swpm_protected|um_loggedin|passster|protected)\]/i;

/** Custom fields with which they keep all of it, and the values that leave it open. */
const GATING_FIELDS =
  /^(_jetpack_newsletter_access|_members_access_role|_is_paid|rcp_subscription_level|s2member_ccaps_req)$/;
const OPEN = /^(|0|everybody|a:0:\{\})$/;

function restrictionOf(item: Item): string | undefined {
  if (item.status === "private") return "It was private";
  if (item.hasPassword) return "It was protected by a password";
  const isGated =
    GATED_TEXT.test(item.content) ||
    item.meta.some(([key, value]) => GATING_FIELDS.test(key) && !OPEN.test(value));
  if (isGated) return "It was for members, in whole or in part";
  // Plugins add statuses of their own, and each keeps a post from the public.
  return /^(publish|future|draft|pending)$/.test(item.status) ? undefined : `Its status was "${item.status}"`;
}

function standingOf(item: Item): Pick<Heading, "status" | "isScheduled" | "remarks"> {
  const restriction = item.status !== "trash" && restrictionOf(item);
  if (restriction) return heldBack(restriction);
  const status = item.status === "trash" ? "binned" : item.status === "publish" ? "published" : "draft";
  return { status, isScheduled: item.status === "future", remarks: [] };
}

/** Its permalink, the same under each earlier slug, and the address by number that every post has. */
export function oldPathsOf(item: Item, site: URL | undefined): string[] {
  const home = site?.pathname ?? "/";
  const link = webAddress(item.link, site);
  const numbered = item.id
    ? [`${home}?p=${item.id}`, ...(item.type === "page" ? [`${home}?page_id=${item.id}`] : [])]
    : [];
  // The page that served as the front page links there.
  if (!link || link.search || `${link.pathname.replace(/\/$/, "")}/` === home) return numbered;
  const earlier = item.meta
    .filter(([key, slug]) => key === "_wp_old_slug" && slug)
    .map(([, slug]) => link.pathname.replace(/[^/.]+(?=(\.html?)?\/?$)/, () => slug));
  return [link.pathname, ...earlier, ...numbered];
}

/** Throws an `ImportError` if its date is in doubt. */
export function headingOf(
  item: Item,
  key: string,
  site: URL | undefined,
  order: DateOrder | undefined,
): Heading {
  const { origin, title } = item;
  const slug = metaOf(item, "_wp_desired_post_slug") ?? item.slug;
  const date = readDate(item.dates.published, order);
  return { origin, key, title, slug, date, oldPaths: oldPathsOf(item, site), ...standingOf(item) };
}
