import { notFound } from "next/navigation";
import { entryPath, paths, productPath, type TermType } from "@/components/site/paths";
import { absoluteUrl, IN_USE, siteClient } from "./site";
import { xml, type Xml } from "./xml";

const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
const BATCH_SIZE = 100;
/** The protocol allows 50,000 addresses in a file. Fewer keep each answer quick. */
const BATCHES_PER_FILE = 100;

/** One page of one type, as the API gives it. */
interface Batch {
  type: TermType | "articles" | "products";
  page: number;
}

const isTerm = (type: Batch["type"]) => type !== "articles" && type !== "products";
const filtersOf = (type: Batch["type"]) => (isTerm(type) ? IN_USE : undefined);
const oneTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

async function listBatches(): Promise<Batch[]> {
  const types = ["articles", "products", "categories", "tags", "authors"] as const;
  const batches = types.map(async (type) => {
    const total = await siteClient()
      .collection(type)
      .count({ filters: filtersOf(type) });
    return oneTo(Math.ceil(total / BATCH_SIZE)).map((page) => ({ type, page }));
  });
  return (await Promise.all(batches)).flat();
}

function urlOf(path: string, modified: Xml | null = null): Xml {
  return xml`<url><loc>${absoluteUrl(path)}</loc>${modified}</url>`;
}

async function urlsOf({ type, page }: Batch): Promise<Xml[]> {
  const { data } = await siteClient()
    .collection(type)
    .find({
      filters: filtersOf(type),
      fields: ["slug", "updatedAt"],
      sort: "id",
      pagination: { page, pageSize: BATCH_SIZE },
    });
  const urls = data.map((entry) => {
    // A term's page changes with its articles, which its own time does not tell.
    const modified = isTerm(type) ? null : xml`<lastmod>${entry.updatedAt}</lastmod>`;
    return urlOf(type === "products" ? productPath(entry) : entryPath(type, entry), modified);
  });
  return type === "products" && page === 1 ? [urlOf(paths.shop), ...urls] : urls;
}

function index(fileCount: number): Xml {
  const files = oneTo(fileCount).map(
    (file) => xml`<sitemap><loc>${absoluteUrl(`${paths.sitemap}?page=${file}`)}</loc></sitemap>`,
  );
  return xml`<sitemapindex xmlns="${NAMESPACE}">${files}</sitemapindex>`;
}

/** Every public page. A site too large for one file gets an index of numbered files. */
export async function sitemap(file: number | null, batchesPerFile = BATCHES_PER_FILE): Promise<Xml> {
  const batches = await listBatches();
  const fileCount = Math.max(1, Math.ceil(batches.length / batchesPerFile));
  if (file === null && fileCount > 1) return index(fileCount);
  if (file !== null && file > fileCount) notFound();

  const start = ((file ?? 1) - 1) * batchesPerFile;
  const urls = start === 0 ? [urlOf(paths.home)] : [];
  for (const batch of batches.slice(start, start + batchesPerFile)) urls.push(...(await urlsOf(batch)));
  return xml`<urlset xmlns="${NAMESPACE}">${urls}</urlset>`;
}
