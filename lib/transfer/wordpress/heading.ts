import { heldBack, type Heading } from "../posts/post";
import { webAddress } from "../posts/addresses";
import { readDate } from "../posts/read-date";
import type { DateOrder } from "../text/parse-date";
import { metaOf, type Item } from "./item";
import { restrictionOf } from "./restriction";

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
