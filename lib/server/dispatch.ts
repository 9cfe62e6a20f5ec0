import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import type { Api } from "@/lib/api";
import type { Realtime } from "@/lib/api/realtime";
import { instructEdge } from "./edge-headers";
import { withPageTags } from "./page-tags";
import type { Pages } from "./pages";

export interface Faces {
  api: Api & { realtime: Realtime };
  pages: Pages;
  /** The new path of a page that has moved. */
  movedTo(path: string): Promise<string | null>;
}

const PAGE_HEADERS = new Map([
  ["X-Content-Type-Options", "nosniff"],
  ["X-Frame-Options", "SAMEORIGIN"],
  ["Referrer-Policy", "strict-origin-when-cross-origin"],
]);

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

/**
 * Sends each request to the API or to Next.js. Until `current` has both, everything is a 503.
 * `edgeSeconds` is how long Cloudflare may keep an answer, if it is there and is told of changes.
 */
export function createDispatcher(current: () => Faces | undefined, edgeSeconds?: number): RequestListener {
  const toApi = getRequestListener(
    (request, { incoming }) => current()?.api.fetch(request, { address: incoming.socket.remoteAddress }),
    { overrideGlobalObjects: false },
  );

  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const faces = current();
    const url = request.url ?? "/";
    const [path = url] = url.split("?", 1);
    // The name of a built script or font changes with its content.
    if (edgeSeconds && !path.startsWith("/_next/static/")) instructEdge(response, edgeSeconds);
    if (!faces) return response.writeHead(503, { "Retry-After": "1" }).end("Masthead is starting.");
    if (path === "/_health") return response.writeHead(204).end();
    if (isRealtime(request)) return faces.api.realtime.handle(request, response);
    if (faces.api.answers(path)) return toApi(request, response);
    if (!isDecodable(path)) return response.writeHead(400).end("This address is not valid.");

    // Next.js can only redirect for good with a 308.
    const target = path.startsWith("/_next/") ? null : await faces.movedTo(path);
    // Without no-cache, a browser would loop when a slug is changed back.
    if (target)
      return response
        .writeHead(301, { Location: target + url.slice(path.length), "Cache-Control": "no-cache" })
        .end();
    response.setHeaders(PAGE_HEADERS);
    return withPageTags(request, response, () => faces.pages.handle(request, response));
  }

  return (request, response) =>
    void dispatch(request, response).catch((error: unknown) => {
      console.error(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end("Internal Server Error");
    });
}

/** The same for WebSockets. Next.js has one only in development, for reloading pages. */
export function dispatchUpgrade(
  faces: Faces | undefined,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  // Node has taken its own handler off, and an error that nobody hears would end the process.
  socket.on("error", () => socket.destroy());
  if (faces && isRealtime(request)) faces.api.realtime.upgrade(request, socket, head);
  else if (!faces?.pages.upgrade(request, socket, head)) socket.destroy();
}
