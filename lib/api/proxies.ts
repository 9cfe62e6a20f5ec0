import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

/** Whether the machine at this address, `hop` steps before us, is a proxy whose word counts. */
export type ProxyTrust = (address: string, hop: number) => boolean;

export const trustsNoProxy: ProxyTrust = () => false;

const NAMED_RANGES = new Map([
  ["loopback", ["127.0.0.0/8", "::1"]],
  ["private", ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"]],
]);
const HOPS = new Map([
  ["off", 0],
  ["false", 0],
  ["on", 1],
  ["true", 1],
]);

const forwarded = new WeakMap<IncomingMessage, string>();

function familyOf(address: string): "ipv4" | "ipv6" {
  return address.includes(":") ? "ipv6" : "ipv4";
}

/** Reads `TRUST_PROXY`: how many proxies there are, or where they are. Undefined if it is neither. */
export function parseProxyTrust(setting: string): ProxyTrust | undefined {
  const hops = /^\d{1,2}$/.test(setting) ? Number(setting) : HOPS.get(setting);
  if (hops === 0) return trustsNoProxy;
  if (hops !== undefined) return (_address, hop) => hop < hops;

  const proxies = new BlockList();
  for (const range of setting.split(",").flatMap((rule) => NAMED_RANGES.get(rule.trim()) ?? rule.trim())) {
    const [, address = "", prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
    const bits = familyOf(address) === "ipv4" ? 32 : 128;
    if (!isIP(address) || Number(prefix) > bits) return undefined;
    proxies.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return (address) => proxies.check(address, familyOf(address));
}

/** One spelling for each address, or each spelling would have a rate limit of its own. */
function plain(address: string): string {
  return address.startsWith("::ffff:") && address.includes(".") ? address.slice(7) : address;
}

function withoutPort(entry: string): string {
  const [, ipv6, ipv4] = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/.exec(entry) ?? [];
  return ipv6 ?? ipv4 ?? entry;
}

/** Who is calling: the other end of the connection, unless that is a trusted proxy that has named another. */
export function addressOf(request: IncomingMessage): string {
  return forwarded.get(request) ?? plain(request.socket.remoteAddress ?? "");
}

/** Each proxy appends whom it heard from, so only the end of the list is not the caller's own writing. */
function firstUntrusted(peer: string, list: string, trusts: ProxyTrust): string {
  let address = peer;
  for (const [hop, entry] of list.split(",").reverse().entries()) {
    const earlier = plain(withoutPort(entry.trim().toLowerCase()));
    if (!trusts(address, hop) || !isIP(earlier)) break;
    address = earlier;
  }
  return address;
}

/**
 * Rewrites a request's `X-Forwarded-*` headers to what may be believed, so that Next.js and a project's
 * code can take them as they are. None is removed: the shop needs to know that there was a proxy.
 */
export function settleForwarded(request: IncomingMessage, trusts: ProxyTrust): void {
  const { headers } = request;
  const { "x-forwarded-for": list, "x-forwarded-proto": protocol, "x-forwarded-host": host } = headers;
  if (list === undefined && protocol === undefined && host === undefined) return;

  const peer = addressOf(request);
  const isTrusted = trusts(peer, 0);
  if (list !== undefined)
    forwarded.set(request, (headers["x-forwarded-for"] = firstUntrusted(peer, String(list), trusts)));
  if (protocol !== undefined)
    headers["x-forwarded-proto"] = isTrusted && /^https\b/i.test(String(protocol)) ? "https" : "http";
  if (host !== undefined && !isTrusted) headers["x-forwarded-host"] = headers.host ?? "";
}
