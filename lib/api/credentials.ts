import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { CookieOptions } from "hono/utils/cookie";
import {
  actorOfStaff,
  actorOfToken,
  CmsError,
  memberOfSession,
  needsTwoFactor,
  type Actor,
  type Context,
} from "@/lib/cms";
import { actorOfJwt, visitorActor } from "@/lib/members";
import type { Call } from "./call";

const COOKIE = "masthead_session";
// The cookie outlives its session, so that an expired sign-in is told apart from none.
const COOKIE_SECONDS = 365 * 24 * 60 * 60;
const ENROLMENT = /^\/api\/_staff\/account\/two-factor(\/begin|\/enable)?$/;

export function secretInCookie(call: Call, name: string): string | undefined {
  return getCookie(call, name, "host") ?? getCookie(call, name);
}

export function sessionSecretOf(call: Call): string | undefined {
  return secretInCookie(call, COOKIE);
}

/**
 * For a cookie that holds a secret: no script reads it, and no other site's form or request carries it.
 * Over HTTPS its name gets the prefix `__Host-`, so that no other host of the domain can replace it.
 */
export function secretCookie({ req }: Call, publicUrl: string, maxAge: number): CookieOptions {
  const secure = publicUrl.startsWith("https:") || req.header("x-forwarded-proto") === "https";
  return { httpOnly: true, sameSite: "Lax", path: "/", secure, maxAge, ...(secure && { prefix: "host" }) };
}

export function setSessionCookie(call: Call, secret: string, publicUrl: string): void {
  setCookie(call, COOKIE, secret, secretCookie(call, publicUrl, COOKIE_SECONDS));
}

export function clearSessionCookie(call: Call): void {
  if (getCookie(call, COOKIE, "host")) deleteCookie(call, COOKIE, { path: "/", prefix: "host" });
  deleteCookie(call, COOKIE, { path: "/" });
}

/** The same request, as if its browser were not signed in to the studio. */
export function withoutSession(request: Request): Request {
  const cookies = request.headers.get("cookie");
  if (!cookies?.includes(COOKIE)) return request;
  const headers = new Headers(request.headers);
  headers.set(
    "cookie",
    cookies
      .split(";")
      .filter((cookie) => !cookie.includes(COOKIE))
      .join(";"),
  );
  const init = { method: request.method, headers, body: request.body, duplex: "half" };
  return new Request(request.url, init);
}

/** A browser sets both `Origin` and `Host`, so no page can make them agree falsely. */
export function isOwnOrigin(origin: string, host: string | null | undefined, publicUrl: string): boolean {
  return origin === publicUrl || (URL.canParse(origin) && new URL(origin).host === host);
}

/** Every browser says where a write comes from; a program that says nothing holds no victim's cookie. */
export function refuseCrossSite({ req }: Call, publicUrl: string): void {
  if (req.method === "GET" || req.method === "HEAD") return;
  const site = req.header("sec-fetch-site");
  const origin = req.header("origin");
  const isOurs = site
    ? site === "same-origin" || site === "none"
    : !origin || isOwnOrigin(origin, req.header("host"), publicUrl);
  if (!isOurs) throw new CmsError("ForbiddenError", "This request came from another site.");
}

/** A bad token is refused. A stale cookie is only anonymous, so that it never locks a reader out. */
export async function authenticate(call: Call, ctx: Context, publicUrl: string): Promise<Actor> {
  const [, token] = /^Bearer\s*(.*)$/i.exec(call.req.header("authorization") ?? "") ?? [];
  if (token !== undefined) {
    // An API token is hexadecimal; only a JWT has dots.
    const actor = await (token.includes(".") ? actorOfJwt : actorOfToken)(ctx, token, "rest");
    if (!actor) throw new CmsError("UnauthorizedError", "Missing or invalid credentials");
    return actor;
  }
  const secret = sessionSecretOf(call);
  // Realtime reads in the name of a page that nobody may be looking at, so a read is no sign of life.
  const isUse = call.req.method !== "GET" && call.req.method !== "HEAD";
  const member = secret ? await memberOfSession(ctx, secret, { isUse }) : undefined;
  if (!member || ((await needsTwoFactor(ctx, member)) && !ENROLMENT.test(call.req.path)))
    return visitorActor(ctx, "rest");
  refuseCrossSite(call, publicUrl);
  return actorOfStaff(ctx, member, "studio");
}

/** What a signed-out editor needs to hear is not that they lack a right. */
export function explainRefusal(call: Call, error: unknown): unknown {
  const isExpired =
    sessionSecretOf(call) &&
    call.var.ctx?.actor.kind === "anonymous" &&
    !/^\/api\/(_staff|auth)\//.test(call.req.path);
  const isForbidden = error instanceof CmsError && error.name === "ForbiddenError";
  return isExpired && isForbidden ? new CmsError("UnauthorizedError", "Your sign-in has expired.") : error;
}
