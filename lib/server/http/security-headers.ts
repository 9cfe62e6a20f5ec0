import type { IncomingMessage, ServerResponse } from "node:http";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** What every answer carries. A route may overrule any of it. */
export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  isHttps: boolean,
): void {
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Referrer-Policy", "strict-origin-when-cross-origin");
  // A front end on another origin may show an uploaded PDF in a frame.
  if (!request.url?.startsWith("/uploads/")) response.setHeader("X-Frame-Options", "SAMEORIGIN");
  // Without includeSubDomains: the other hosts of a domain are not ours to promise for.
  if (isHttps || request.headers["x-forwarded-proto"] === "https")
    response.setHeader("Strict-Transport-Security", `max-age=${YEAR_SECONDS}`);
}
