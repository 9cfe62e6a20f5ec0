import type { IncomingMessage, ServerResponse } from "node:http";
import { applyPagePolicy } from "@/lib/server/pages/page-policy";
import { pageReads } from "@/lib/server/pages/page-tags";
import type { TestSite } from ".";
import { ORIGIN } from "./caller";
import { serveOverHttp } from "./front-door";

/**
 * Serves a site whose page at `/page/…` shows the API's answer at `/api/…`, read with the visitor's cookie,
 * beside an inline script. `afterReading` may hold a render up or change its response.
 */
export function serveEchoingPages(
  site: TestSite,
  variables: Record<string, string> = {},
  afterReading?: (request: IncomingMessage, response: ServerResponse) => unknown,
): Promise<string> {
  const runtime = pageReads(site.api.fetch);
  return serveOverHttp(site, variables, async (request, response) => {
    applyPagePolicy(request, response, false);
    runtime.allowCaching();
    const { url = "", headers } = request;
    const path = url.startsWith("/page/") ? url.replace("/page/", "/api/") : "/api/articles/missing";
    const answer = await runtime.fetch(
      new Request(ORIGIN + path, { headers: { cookie: headers.cookie ?? "" } }),
    );
    const text = await answer.text();
    const nonce = /'nonce-(\w+)'/.exec(String(headers["content-security-policy"]))?.[1] ?? "";
    response.statusCode = answer.status;
    response.setHeader("Content-Type", "text/html").setHeader("Cache-Control", "private, no-store");
    await afterReading?.(request, response);
    response.write(`<script nonce="${nonce}">show(${text})</script>`);
    response.end(`<p>${headers.rsc ? "Part" : "Whole"}</p>`.repeat(100));
  });
}
