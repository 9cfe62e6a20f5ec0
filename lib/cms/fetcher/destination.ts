import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { CmsError } from "../errors";
import { mayReach } from "./addresses";

export interface Network {
  /** Host names, addresses and ranges that may be reached although they are not public. */
  privateHosts: readonly string[];
  /** Answers a name's addresses. By default, the system's resolver. */
  resolve?: ((host: string) => Promise<string[]>) | undefined;
}

/** Its message names only the host, since the rest of an address often holds a secret. */
export class FetchError extends CmsError {
  constructor(
    readonly reason: "address" | "private" | "unreachable" | "redirects" | "size" | "time",
    message: string,
  ) {
    super(reason === "size" ? "PayloadTooLargeError" : "ApplicationError", message, { reason });
  }
}

async function systemResolve(host: string): Promise<string[]> {
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

export function webAddress(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  const subject = base ? `${base.host} redirected to an address that does not` : "The address must";
  throw new FetchError("address", `${subject} start with http:// or https://.`);
}

/** Every address of a URL's host. One that may not be reached refuses them all, as any of them might be used. */
export async function checkedAddresses(
  { privateHosts, resolve = systemResolve }: Network,
  url: URL,
): Promise<string[]> {
  const host = url.hostname.replace(/^\[(.*)]$/, "$1");
  const addresses = isIP(host) ? [host] : await resolve(host).catch(() => []);
  if (addresses.length === 0) throw new FetchError("unreachable", `The name ${host} could not be found.`);
  if (addresses.every((address) => mayReach(host, address, privateHosts))) return addresses;
  throw new FetchError(
    "private",
    `The host ${host} is not on the public internet. The setting ALLOWED_PRIVATE_HOSTS can allow it.`,
  );
}
