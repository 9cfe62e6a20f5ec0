import { existsSync, readFileSync } from "node:fs";
import { rmdir } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { whileAnswering } from "@/lib/runtime/page-status";
import { applyPagePolicy } from "./page-policy";

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Answers whether it took the connection. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  close(): Promise<void>;
}

// This file runs from `dist`, beside `.next`.
const APP_FOLDER = join(import.meta.dirname, "..");

/** The build's own copy of next.config.ts, which spares each start from loading a compiler to read it. */
function builtConfig(): string {
  const built = readFileSync(join(APP_FOLDER, ".next", "required-server-files.json"), "utf8");
  const { config } = JSON.parse(built) as { config: { experimental: object } };
  // A page's code loads with its first request, so that an API alone never pays for it in time or memory.
  return JSON.stringify({
    ...config,
    experimental: { ...config.experimental, preloadEntriesOnStart: false },
  });
}

/** Starts Next.js, which serves the studio and the website. */
export async function startPages(options: { dev: boolean; hostname: string; port: number }): Promise<Pages> {
  // An installed package has no source for its pages, only their build.
  const dev = options.dev && existsSync(join(APP_FOLDER, "app"));
  // Next.js and React read these as they load.
  Object.assign(
    process.env,
    { NEXT_TELEMETRY_DISABLED: "1" },
    dev
      ? { NODE_ENV: "development" }
      : { NODE_ENV: "production", __NEXT_PRIVATE_STANDALONE_CONFIG: builtConfig() },
  );
  const { default: next } = await import("next");
  // On the real server, Next.js would close every WebSocket whose path a page could have.
  const httpServer = createServer();
  const app = next({ ...options, dev, httpServer, dir: APP_FOLDER });
  // In a container, Next.js leaves an empty folder for its telemetry's settings wherever it is started.
  const hadCache = existsSync("cache");
  await app.prepare();
  if (!hadCache) await rmdir("cache").catch(() => undefined);
  const handle = app.getRequestHandler();
  return {
    handle(request, response) {
      // Without one, Next.js would put the metadata after the body, and that page might be cached for everyone.
      request.headers["user-agent"] ||= "unknown";
      applyPagePolicy(request, response, dev);
      return whileAnswering(response, () => handle(request, response));
    },
    upgrade: (request, socket, head) =>
      dev && request.url?.startsWith("/_next/") === true && httpServer.emit("upgrade", request, socket, head),
    close: () => app.close(),
  };
}
