import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR("2000::/3");
const NAT64 = ipaddr.IPv6.parseCIDR("64:ff9b::/96");
const HOST_NAME = /^([a-z\d_-]+\.)*[a-z][a-z\d_-]*$/i;

/** An IPv6 address that only wraps an IPv4 one is judged as that one. */
function destinationOf(text: string): Address {
  const address = ipaddr.process(text);
  const isTranslated = address instanceof ipaddr.IPv6 && address.match(NAT64);
  return isTranslated ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

function isPublic(address: Address): boolean {
  return address.range() === "unicast" && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6));
}

function rangeOf(rule: string): [Address, number] | undefined {
  const [first = "", bits] = rule.split("/");
  const family = isIP(first);
  const range = bits === undefined ? `${first}/${family === 4 ? 32 : 128}` : rule;
  return family !== 0 && ipaddr.isValidCIDR(range) ? ipaddr.parseCIDR(range) : undefined;
}

/** True for what may stand in the list of exceptions: a host's name, an address, or a range such as `10.0.0.0/8`. */
export function isHostRule(text: string): boolean {
  return HOST_NAME.test(text) || rangeOf(text) !== undefined;
}

/** Whether `host` may be reached at this address: a public one, unless one of `exceptions` covers either. */
export function mayReach(host: string, address: string, exceptions: readonly string[]): boolean {
  const destination = destinationOf(address);
  const covers = (rule: string): boolean => {
    const range = rangeOf(rule);
    if (!range) return rule.toLowerCase() === host;
    return range[0].kind() === destination.kind() && destination.match(range);
  };
  return isPublic(destination) || exceptions.some(covers);
}
