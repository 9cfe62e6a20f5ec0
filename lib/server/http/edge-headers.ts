import type { ServerResponse } from "node:http";
import onHeaders from "on-headers";

const EDGE_CONTROL = "Cloudflare-CDN-Cache-Control";

/**
 * Lets Cloudflare keep what has tags, and forbids it everything else. Only Cloudflare reads this
 * header: browsers and other caches, which hear of no purge, go on asking each time.
 */
export function instructEdge(response: ServerResponse, seconds: number): void {
  onHeaders(response, () => {
    const isTagged = response.hasHeader("cache-tag");
    response.setHeader(EDGE_CONTROL, isTagged ? `max-age=${seconds}` : "no-store");
    if (isTagged && !String(response.getHeader("cache-control")).startsWith("public"))
      response.setHeader("Cache-Control", "public, max-age=0, must-revalidate");
  });
}
