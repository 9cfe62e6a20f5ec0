import { hash } from "node:crypto";
import type { IncomingMessage, OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { namesTag } from "@/lib/api/rest/etag";
import { createResponseCache, type Context, type SharedAnswer } from "@/lib/cms";
import { MOVE_TAGS } from "@/lib/publication";
import { asksForSharedPage } from "./page-tags";
import { holdWholeAnswer, takeOverEncoding, type Send } from "./whole-answer";

const MEGABYTES = 32;

/** Answers from memory, or else by `render`. */
export type PageCache = (
  request: IncomingMessage,
  response: ServerResponse,
  render: () => Promise<unknown>,
) => Promise<unknown>;

interface KeptPage extends SharedAnswer {
  status: number;
  headers: [string, OutgoingHttpHeader][];
  etag: string;
  body: Uint8Array;
  gzipped: Uint8Array;
}

/** Undefined unless the page has tags. The headers that were there `before` belong to this one request. */
function copyOf(response: ServerResponse, before: OutgoingHttpHeaders, whole: Buffer): KeptPage | undefined {
  const tags = response.getHeader("cache-tag");
  if (typeof tags !== "string" || response.statusCode === 304) return undefined;
  // Next.js says no-store, after which a browser would have no ETag to send.
  if (!String(response.getHeader("cache-control")).startsWith("public"))
    response.setHeader("Cache-Control", "private, no-cache");
  response.removeHeader("Content-Length");
  // Copies, since a small Buffer is a slice of a larger one, which it would keep alive.
  const [body, gzipped] = [new Uint8Array(whole), new Uint8Array(gzipSync(whole))];
  return {
    status: response.statusCode,
    headers: Object.entries(response.getHeaders()).flatMap(([name, value]) =>
      value === undefined || value === before[name] ? [] : [[name, value]],
    ),
    etag: `"${hash("sha1", body, "base64url")}"`,
    body,
    gzipped,
    tags: [...tags.split(","), ...MOVE_TAGS],
    bytes: body.length + gzipped.length,
  };
}

function replay({ headers }: IncomingMessage, response: ServerResponse, page: KeptPage, send: Send): void {
  response.statusCode = page.status;
  for (const [name, value] of page.headers) response.setHeader(name, value);
  // Weak, because it stands for both encodings.
  if (page.status === 200) response.setHeader("ETag", `W/${page.etag}`);
  if (page.status !== 200 || !namesTag(headers["if-none-match"], page.etag))
    return send(page.body, () => page.gzipped);
  response.removeHeader("Content-Type");
  response.writeHead(304).end();
}

/** Keeps whole pages that have tags, each with the content security policy that was made for its scripts. */
export function cachePages({ freshness }: Context): PageCache {
  const cache = createResponseCache<KeptPage>(freshness, MEGABYTES);

  return async (request, response, render) => {
    const { url = "/" } = request;
    if (url.startsWith("/_next/") || !asksForSharedPage(request)) return render();
    const send = takeOverEncoding(request, response);

    function renderAndCopy(): Promise<KeptPage | undefined> {
      // The response still knows to drop the body.
      request.method = "GET";
      const before = response.getHeaders();
      return new Promise((resolve, reject) => {
        // Next.js stops for a reader who has left, and what it has written by then is no page.
        if (response.destroyed) return resolve(undefined);
        response.once("close", () => resolve(undefined));
        holdWholeAnswer(response, (body) => {
          const page = response.destroyed ? undefined : copyOf(response, before, body);
          resolve(page);
          if (page) replay(request, response.setHeader("X-Cache", "miss"), page, send);
          else send(body);
        });
        render().catch(reject);
      });
    }

    const found = await cache.findOrRender(url, renderAndCopy);
    if (found) replay(request, response.setHeader("X-Cache", "hit"), found, send);
  };
}
