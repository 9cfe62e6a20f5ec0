import { once } from "node:events";
import { createServer, IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { SetupError } from "@/lib/cms";
import type { Settings } from "../settings";
import { refuseSlowBodies } from "./slow-bodies";

// A list of a thousand values in a query string does not fit into Node's 16 kB.
const MAX_HEADER_BYTES = 256 * 1024;
const HEADERS_MS = 20_000;
const LONGEST_UPLOAD_MS = 60 * 60 * 1000;
const DRAIN_MS = 10_000;

/** Java's HTTP client offers `Upgrade: h2c` with ordinary requests, which Node would take for WebSockets. */
class Message extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

export async function listen({ host, port }: Settings): Promise<{ server: Server; port: number }> {
  const server = createServer({
    maxHeaderSize: MAX_HEADER_BYTES,
    IncomingMessage: Message,
    requestTimeout: LONGEST_UPLOAD_MS,
    headersTimeout: HEADERS_MS,
    connectionsCheckingInterval: HEADERS_MS / 4,
  });
  refuseSlowBodies(server);
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new SetupError(
      code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
        : `Cannot listen on HOST ${host} and PORT ${port}: ${message}`,
    );
  }
  return { server, port: (server.address() as AddressInfo).port };
}

/** Stops taking requests, and gives those in flight some time to finish. */
export async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([closed, once(AbortSignal.timeout(DRAIN_MS), "abort")]);
  clearInterval(sweep);
  server.closeAllConnections();
}
