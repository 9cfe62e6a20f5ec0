import { collectTags } from "@/lib/cms";
import type { Call, Handler } from "./call";
import { errorResponse } from "./error-response";

// Cloudflare's limit.
const MAX_HEADER_LENGTH = 16_000;
// What a cache must tell apart, or not answer at all.
const VARY = "Authorization, Cookie, Strapi-Response-Format";

/** Every route's `Cache-Control`, unless it says otherwise. */
export const PRIVATE = "private, no-cache";

/** True for a read that carries nothing by which Masthead could tell its sender from anyone else. */
export function isAnonymousRead(method: string | undefined, header: (name: string) => unknown): boolean {
  const hasOurCookie = String(header("cookie") ?? "").includes("masthead_");
  return (method === "GET" || method === "HEAD") && header("authorization") === undefined && !hasOurCookie;
}

/** The value of `Cache-Tag`, or undefined if the answer is not to be cached. A 404 is: publishing ends it. */
export function cacheTagHeader(status: number, tags: Iterable<string>): string | undefined {
  const value = [...tags].sort().join(",");
  return value && value.length <= MAX_HEADER_LENGTH && [200, 304, 404].includes(status) ? value : undefined;
}

/** A project's routes and middleware may let one caller through and refuse the next. */
export function comesThroughProject({ env }: Call): boolean {
  return env.query !== undefined;
}

export function isForEveryone(call: Call): boolean {
  const { req } = call;
  return (
    isAnonymousRead(req.method, (name) => req.header(name)) &&
    req.header("strapi-response-format") === undefined &&
    !req.path.startsWith("/api/_") &&
    !comesThroughProject(call)
  );
}

/** Gives an answer the tags of what it was built from. Having them is what makes it cacheable. */
export async function answerWithTags(call: Call, handler: Handler): Promise<Response> {
  if (!isForEveryone(call)) return handler(call);
  const { result: response, tags } = await collectTags(() => handler(call).catch(errorResponse));
  const value = cacheTagHeader(response.status, tags);
  if (!value || response.headers.has("set-cookie")) return response;
  response.headers.set("Cache-Tag", value);
  response.headers.append("Vary", VARY);
  return response;
}
