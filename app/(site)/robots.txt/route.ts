import { paths } from "@/components/site/paths";
import { absoluteUrl, requireWebsite } from "../_lib/site";

// Next.js would otherwise make a file of this name once, at build time.
export const dynamic = "force-dynamic";

export function GET(): Response {
  requireWebsite();
  const lines = [
    "User-agent: *",
    `Disallow: ${paths.studio}`,
    "Disallow: /api/",
    "",
    `Sitemap: ${absoluteUrl(paths.sitemap)}`,
  ];
  return new Response(`${lines.join("\n")}\n`, { headers: { "Content-Type": "text/plain; charset=utf-8" } });
}
