import type { ServerOptions } from "socket.io";
import type { Call } from "./call";
import { isOwnOrigin, withoutSession } from "./credentials";
import { pathOf } from "./request";

export interface CorsRules {
  /** The origins that may call; `*` among them lets any. */
  origins?(call: Call): Promise<readonly string[]>;
  methods?: readonly string[] | undefined;
  /** `*` allows whichever a browser asks for. */
  headers?: readonly string[] | undefined;
  expose?: readonly string[] | undefined;
  credentials?: boolean;
  maxAge?: number | undefined;
}

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
const HEADERS = [
  "Content-Type",
  "Authorization",
  "Origin",
  "Accept",
  "If-Match",
  "If-None-Match",
  "Strapi-Response-Format",
];
const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** True if a page of some other origin is asking. The routes of staff are never opened to one. */
export function isCrossOrigin(request: Request, publicUrl: string): boolean {
  const { headers } = request;
  const origin = headers.get("origin");
  if (origin === null || headers.get("sec-fetch-site") === "same-origin") return false;
  return !isOwnOrigin(origin, headers.get("host"), publicUrl) && !pathOf(request).startsWith("/api/_staff/");
}

function isAmong(origins: readonly string[], origin: string): boolean {
  return origins.includes("*") || origins.includes(origin);
}

/** The same list for realtime. Browsers apply no CORS to a WebSocket, so the server has to refuse it. */
export function realtimeCors(origins: readonly string[], publicUrl: string): Partial<ServerOptions> {
  return {
    allowRequest: ({ headers: { origin, host } }, answer) =>
      answer(null, !origin || isOwnOrigin(origin, host, publicUrl) || isAmong(origins, origin)),
  };
}

function preflight(
  { req }: Call,
  { methods = METHODS, headers = HEADERS, maxAge = YEAR_SECONDS }: CorsRules,
): HeadersInit {
  const asked = req.header("access-control-request-headers") ?? "";
  return {
    "Access-Control-Allow-Methods": methods.join(","),
    "Access-Control-Allow-Headers": headers.includes("*") ? asked : headers.join(","),
    "Access-Control-Max-Age": String(maxAge),
  };
}

/**
 * As in Strapi, any origin may call unless the rules say otherwise. That is safe for a token, which
 * a page has to hold; the staff cookie, which a browser sends by itself, is taken off first.
 */
export async function answerCrossOrigin(
  call: Call,
  rules: CorsRules,
  answer: (request: Request) => Promise<Response>,
): Promise<Response> {
  const { req } = call;
  const origin = req.header("origin") ?? "";
  const isAllowed = isAmong((await rules.origins?.(call)) ?? ["*"], origin);
  const isPreflight = req.method === "OPTIONS" && req.header("access-control-request-method") !== undefined;
  const response = isPreflight
    ? new Response(null, { status: 204, headers: isAllowed ? preflight(call, rules) : {} })
    : await answer(withoutSession(req.raw));
  if (!isAllowed) return response;

  const { credentials = true, expose = ["ETag", "Retry-After"] } = rules;
  response.headers.set("Access-Control-Allow-Origin", origin);
  response.headers.set("Access-Control-Expose-Headers", expose.join(","));
  if (credentials) response.headers.set("Access-Control-Allow-Credentials", "true");
  return response;
}
