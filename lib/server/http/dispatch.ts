import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Api } from "@/lib/api";
import { addressOf, settleForwarded } from "@/lib/api/proxies";
import type { Realtime } from "@/lib/api/realtime";
import { TextResponse } from "@/lib/api/text-response";
import type { Cms } from "@/lib/cms";
import type { Pages } from "../pages";
import type { PageCache } from "../pages/page-cache";
import { withPageTags } from "../pages/page-tags";
import type { Settings } from "../settings";
import { instructEdge } from "./edge-headers";
import { answerFailure, answerHealth } from "./outages";
import { setSecurityHeaders } from "./security-headers";

// Next.js would render a page for any. A form that is sent before its script has loaded is a POST.
const PAGE_METHODS = ["GET", "HEAD", "POST"];

export interface Faces {
  api: Api & { realtime: Realtime };
  pages: Pages;
  pageCache?: PageCache | undefined;
  findTrouble: Cms["findTrouble"];
  /** The new path and query of a page that has moved. */
  movedTo(address: string): Promise<string | null>;
}

function isRealtime({ url = "" }: IncomingMessage): boolean {
  return url.startsWith("/socket.io/");
}

function isDecodable(path: string): boolean {
  try {
    return !decodeURIComponent(path).includes("\0");
  } catch {
    return false;
  }
}

/** A request may name a whole address, as it would to a proxy. Its host counts for nothing. */
function pathAndQuery(target: string): string {
  return target.startsWith("/") ? target : target.replace(/^([a-z][a-z\d+.-]*:\/\/[^/?]*)?\/?/i, "/");
}

function sendText({ status, headers, content }: TextResponse, response: ServerResponse): Response {
  for (const [name, value] of headers) if (name !== "set-cookie") response.setHeader(name, value);
  if (headers.has("set-cookie")) response.setHeader("set-cookie", headers.getSetCookie());
  response.statusCode = status;
  response.end(content);
  return RESPONSE_ALREADY_SENT;
}

async function answerPage(
  faces: Faces,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  const { url = "/" } = request;
  // Next.js can only redirect for good with a 308.
  const target = url.startsWith("/_next/") ? null : await faces.movedTo(url);
  // Without no-cache, a browser would loop when a slug is changed back.
  if (target) return response.writeHead(301, { Location: target, "Cache-Control": "no-cache" }).end();
  return withPageTags(request, response, () => faces.pages.handle(request, response));
}

/** Sends each request to the API or to Next.js. Until `current` has both, everything is a 503. */
export function createDispatcher(current: () => Faces | undefined, settings: Settings): RequestListener {
  const edgeSeconds = settings.cloudflare?.cacheSeconds;
  const isHttps = settings.publicUrl?.startsWith("https:") === true;
  const toApi = getRequestListener(
    async (request, { incoming, outgoing }) => {
      const answer = await current()?.api.fetch(request, { address: addressOf(incoming as IncomingMessage) });
      return answer instanceof TextResponse ? sendText(answer, outgoing as ServerResponse) : answer;
    },
    { overrideGlobalObjects: false },
  );

  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const faces = current();
    const url = (request.url = pathAndQuery(request.url ?? "/"));
    const [path = url] = url.split("?", 1);
    settleForwarded(request, settings.trustsProxy);
    setSecurityHeaders(request, response, isHttps);
    // The name of a built script or font changes with its content.
    if (edgeSeconds && !path.startsWith("/_next/static/")) instructEdge(response, edgeSeconds);
    if (!faces) return response.writeHead(503, { "Retry-After": "1" }).end("Masthead is starting.");
    if (path === "/_health") return answerHealth(response, await faces.findTrouble());
    if (isRealtime(request)) return faces.api.realtime.handle(request, response);
    if (faces.api.answers(path)) return toApi(request, response);
    if (!isDecodable(path)) return response.writeHead(400).end("This address is not valid.");
    if (!PAGE_METHODS.includes(request.method ?? ""))
      return response.writeHead(405, { Allow: PAGE_METHODS.join(", ") }).end();
    const render = (): Promise<unknown> => answerPage(faces, request, response);
    return faces.pageCache ? faces.pageCache(request, response, render) : render();
  }

  return (request, response) =>
    void dispatch(request, response).catch((error: unknown) => answerFailure(response, error));
}

/** The same for WebSockets. Next.js has one only in development, for reloading pages. */
export function dispatchUpgrade(
  faces: Faces | undefined,
  { trustsProxy }: Settings,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  // Node has taken its own handler off, and an error that nobody hears would end the process.
  socket.on("error", () => socket.destroy());
  settleForwarded(request, trustsProxy);
  if (faces && isRealtime(request)) faces.api.realtime.upgrade(request, socket, head);
  else if (!faces?.pages.upgrade(request, socket, head)) socket.destroy();
}
