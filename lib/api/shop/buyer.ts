import { setCookie } from "hono/cookie";
import { hashSecret, newSecret, type Actor, isLoopback } from "@/lib/cms";
import type { Buyer, Visit } from "@/lib/shop";
import type { Call } from "../call";
import { secretCookie, secretInCookie } from "../credentials";

const COOKIE = "masthead_buyer";
// The longest that browsers allow.
const COOKIE_SECONDS = 400 * 24 * 60 * 60;
const PROXY_HEADER = /forwarded|(client|connecting|real)-?ip|^(via|cdn-loop|cf-ray|x-envoy-.+)$/;

function secretOf(call: Call): string | undefined {
  return secretInCookie(call, COOKIE)?.match(/^[0-9a-f]{64}$/)?.[0];
}

/** The same caller, with whatever their browser has bought. */
export function withPass(call: Call, actor: Actor): Actor {
  const secret = secretOf(call);
  return secret ? { ...actor, pass: hashSecret(secret) } : actor;
}

/** A proxy may add no header of its own, and then the address that the browser used still gives it away. */
function isProxied({ req }: Call): boolean {
  const { headers } = req.raw;
  const addresses = [`http://${headers.get("host") ?? "localhost"}`, headers.get("origin") ?? ""];
  return (
    [...headers.keys()].some((name) => PROXY_HEADER.test(name)) ||
    addresses.some((address) => URL.canParse(address) && !isLoopback(new URL(address).hostname))
  );
}

export function visitOf(call: Call): Visit {
  return { address: call.env.address ?? "", proxied: isProxied(call) };
}

/** Gives the browser its cookie, or renews it. Only buying does, so a reader gets none. */
export function recogniseBuyer(call: Call, publicUrl: string): Buyer {
  const secret = secretOf(call) ?? newSecret();
  setCookie(call, COOKIE, secret, secretCookie(call, publicUrl, COOKIE_SECONDS));
  return { ...visitOf(call), browser: hashSecret(secret) };
}
