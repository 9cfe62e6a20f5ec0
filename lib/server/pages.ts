import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import { whileAnswering } from "@/lib/runtime/page-status";

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

// This file runs from `dist`, beside `app` and `.next`.
const APP_FOLDER = join(import.meta.dirname, "..");

/** Starts Next.js, which serves the studio and the website. */
export async function startPages(options: {
  dev: boolean;
  hostname: string;
  port: number;
  httpServer: Server;
}): Promise<Pages> {
  // Next.js and React read these as they load.
  Object.assign(process.env, {
    NODE_ENV: options.dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const { default: next } = await import("next");
  const app = next({ ...options, dir: APP_FOLDER });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    handle: (request, response) => whileAnswering(response, () => handle(request, response)),
    close: () => app.close(),
  };
}
