import { once } from "node:events";
import http, { type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { checkedAddresses, FetchError, webAddress, type Network } from "./destination";

const MAX_REDIRECTS = 5;
// For each of a host's addresses but the last. Node's own 250 ms is too short for a distant one.
const CONNECT_MS = 2000;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface FetchOptions {
  /** With this it is a POST, which follows no redirect, and so goes to no other host. */
  post?: { headers: Record<string, string>; body: string };
  maxBytes: number;
  /** For everything together: finding the host, every redirect, and the body. */
  timeoutMs: number;
  signal?: AbortSignal | undefined;
}

export interface Fetched {
  /** Where the last redirect led. */
  url: URL;
  status: number;
  headers: IncomingHttpHeaders;
  /** As it was sent: nothing is unpacked. */
  body: AsyncIterable<Buffer>;
}

/** The one way to an address that a user supplied. It fails with a `FetchError`. */
export interface Fetcher {
  /** The connection is closed when `read` is done, whether or not that took the whole body. */
  fetch<Result>(
    url: string,
    options: FetchOptions,
    read: (answer: Fetched) => Promise<Result>,
  ): Promise<Result>;
  /** Refuses what `fetch` would refuse today, and connects to nothing. */
  check(url: string): Promise<unknown>;
}

/** Gives the socket the addresses that were checked: asked a second time, DNS might answer otherwise. */
function pinnedTo(addresses: readonly string[]): LookupFunction {
  const found = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_host, _options, answer) => process.nextTick(answer, null, found);
}

async function send(
  network: Network,
  url: URL,
  { post }: FetchOptions,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const addresses = await Promise.race([checkedAddresses(network, url), once(signal, "abort")]);
  signal.throwIfAborted();
  const options = {
    method: post ? "POST" : "GET",
    headers: { "user-agent": "Masthead", accept: "*/*", "accept-encoding": "identity", ...post?.headers },
    // A pooled socket would be one that was checked for another request.
    agent: false,
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: CONNECT_MS,
    lookup: pinnedTo(addresses),
    signal,
  };
  const client = url.protocol === "https:" ? https : http;
  return new Promise((resolve, reject) =>
    client
      .request(url, options, resolve)
      .on("error", reject)
      // An answer that switches protocols ends the request with neither a response nor an error.
      .on("close", () => reject(new Error("No answer")))
      .end(post?.body),
  );
}

async function* capped(response: IncomingMessage, url: URL, maxBytes: number): AsyncIterable<Buffer> {
  const tooLarge = new FetchError(
    "size",
    `The answer of ${url.host} is larger than ${maxBytes / 2 ** 20} MB.`,
  );
  if (Number(response.headers["content-length"]) > maxBytes) throw tooLarge;
  let bytes = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if ((bytes += chunk.length) > maxBytes) throw tooLarge;
    yield chunk;
  }
}

/** Turns whatever ended a request into an error that may be shown and logged. */
function explained(error: unknown, url: URL, { timeoutMs }: FetchOptions, signal: AbortSignal): FetchError {
  if (signal.aborted)
    return new FetchError("time", `No whole answer came from ${url.host} in ${timeoutMs / 1000} seconds.`);
  if (error instanceof FetchError) return error;
  const { code = "no reason given" } = error as NodeJS.ErrnoException;
  return new FetchError("unreachable", `The connection to ${url.host} failed (${code}).`);
}

async function follow(
  network: Network,
  address: string,
  options: FetchOptions,
  signal: AbortSignal,
): Promise<Fetched> {
  let url = webAddress(address);
  const fail = (error: unknown): never => {
    throw explained(error, url, options, signal);
  };
  async function* bodyOf(response: IncomingMessage): AsyncIterable<Buffer> {
    try {
      yield* capped(response, url, options.maxBytes);
      // A body that ends with its connection looks whole when we cut it off.
      signal.throwIfAborted();
    } catch (error) {
      fail(error);
    }
  }

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await send(network, url, options, signal).catch(fail);
    const { statusCode: status = 0, headers } = response;
    if (options.post || !REDIRECTS.includes(status) || !headers.location)
      return { url, status, headers, body: bodyOf(response) };
    response.destroy();
    url = webAddress(headers.location, url);
  }
  throw new FetchError("redirects", `The address redirects more than ${MAX_REDIRECTS} times.`);
}

export function guardedFetcher(network: Network): Fetcher {
  return {
    check: async (url) => checkedAddresses(network, webAddress(url)),
    async fetch(url, options, read) {
      options.signal?.throwIfAborted();
      const ending = new AbortController();
      const end = (): void => ending.abort();
      const timer = setTimeout(end, options.timeoutMs);
      options.signal?.addEventListener("abort", end);
      try {
        return await read(await follow(network, url, options, ending.signal));
      } finally {
        clearTimeout(timer);
        options.signal?.removeEventListener("abort", end);
        end();
      }
    },
  };
}
