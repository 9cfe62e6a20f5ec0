import { toSlug } from "@/lib/cms";
import type { Naming, Run } from "../reader";
import { ARTICLES, fitName, type Heading } from "./post";

type Named = Pick<Heading, "key" | "status" | "title" | "slug" | "date" | "remarks">;

const STANDING = ["published", "draft", "binned"];

/** Of two posts with one name, the one that readers have known longest keeps it. */
function bySeniority(a: Named, b: Named): number {
  const time = ({ date }: Named): number => date?.getTime() ?? Number.MAX_SAFE_INTEGER;
  return STANDING.indexOf(a.status) - STANDING.indexOf(b.status) || time(a) - time(b);
}

function wantedBy({ title, slug, date }: Named, fit: typeof fitName): Naming {
  const day = date?.toISOString().slice(0, 10) ?? "";
  // An untitled post's slug is often just its number.
  const words = /\p{L}/u.test(slug)
    ? slug.replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase())
    : "";
  const name = fit(title || words.trim() || day || "Untitled");
  // A name with no Latin spelling gives no slug.
  return { name, slug: toSlug(slug) || toSlug(name) || day };
}

/** Gives each post a name and a slug of its own, by key and oldest first. A remark says why a name is not the title. */
export async function namePosts(run: Run, headings: Named[], fit = fitName): Promise<Map<string, Naming>> {
  const namings = new Map<string, Naming>();
  for (const heading of headings.toSorted(bySeniority)) {
    const { key, title, remarks } = heading;
    const wanted = wantedBy(heading, fit);
    const naming = await run.reserve(ARTICLES, key, wanted);
    namings.set(key, naming);
    if (naming.name === title.trim().normalize()) continue;
    const cause = !title
      ? "It has no title"
      : wanted.name === title
        ? "Another article has its title"
        : "Its title is too long";
    remarks.push({ topic: "name", message: `${cause}, so it is named "${naming.name}".` });
  }
  return namings;
}
