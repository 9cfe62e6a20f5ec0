import { createResponseCache, REVISIONS_TAG, type Context, type SharedAnswer } from "@/lib/cms";
import { isForEveryone } from "./cache-tags";
import type { Call } from "./call";
import { entityTag, isKnownTo } from "./rest/etag";
import { TextResponse } from "./text-response";

const MEGABYTES = 16;

/** `answer` must also find out who is asking: rights that were read before the cache looked may be out of date. */
export type AnswerCache = (call: Call, answer: () => Promise<Response>) => Promise<Response>;

interface KeptAnswer extends SharedAnswer {
  status: number;
  headers: [string, string][];
  etag: string | undefined;
  text: string;
}

/** All that an anonymous answer may vary with. GraphQL's media type follows `Accept`; only pages have no address. */
function keyOf({ req, env }: Call): string {
  const accept = req.path.startsWith("/api/") ? "" : req.header("accept");
  return JSON.stringify([req.method, req.url, accept, env.asStrapi4, env.address === undefined]);
}

async function copyOf(response: Response, cacheTag: string): Promise<KeptAnswer> {
  const { status, headers } = response;
  const text = await response.text();
  const tags = cacheTag.split(",");
  if (headers.has("etag")) tags.push(REVISIONS_TAG);
  // What is no single document has no revision.
  const etag = status === 200 ? (headers.get("etag") ?? entityTag(0, text)) : undefined;
  if (etag) headers.set("ETag", etag);
  return { status, headers: [...headers], etag, text, tags, bytes: 2 * text.length };
}

function replay(call: Call, { status, headers, etag, text }: KeptAnswer, outcome: "hit" | "miss"): Response {
  const isKnown = etag !== undefined && isKnownTo(call, etag);
  const response = isKnown ? new Response(null, { status: 304 }) : new TextResponse(text, { status });
  for (const [name, value] of headers) response.headers.set(name, value);
  if (isKnown) for (const name of ["content-type", "content-length"]) response.headers.delete(name);
  response.headers.set("X-Cache", outcome);
  return response;
}

/** Keeps answers that have tags. It lies beneath CORS and a project's routes, which thus run for every request. */
export function cacheAnswers({ freshness }: Context): AnswerCache {
  const cache = createResponseCache<KeptAnswer>(freshness, MEGABYTES);

  return async (call, answer) => {
    if (!isForEveryone(call) || call.env.actor || call.req.path.startsWith("/uploads/")) return answer();

    let own: Response | undefined;
    const found = await cache.findOrRender(keyOf(call), async () => {
      own = await answer();
      const tags = own.headers.get("cache-tag");
      if (!tags || own.status === 304) return undefined;
      const copy = await copyOf(own, tags);
      own = replay(call, copy, "miss");
      return copy;
    });
    return found ? replay(call, found, "hit") : (own as Response);
  };
}
