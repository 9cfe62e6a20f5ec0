import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { RequestListener } from "node:http";
import { addressOf } from "@/lib/api/proxies";
import type { Level } from "../settings/log";
import type { Answered } from "./lines";
import type { Log } from "./log";
import { loggedPath } from "./redact";

// As nginx logs it.
const CALLER_LEFT = 499;
const LONGEST_PATH = 500;
const USABLE_ID = /^[\w.-]{1,64}$/;
const ROUTINE = /^\/(_next\/|_health$|metrics$|socket\.io\/)/;

const requestIds = new AsyncLocalStorage<string>();

/** The request that set off the code now running, if any did. */
export function currentRequestId(): string | undefined {
  return requestIds.getStore();
}

/** The 503 of a server that is still starting is no fault. */
function levelOf({ status, path }: Answered, wasReady: boolean): Level {
  if (status >= 500 && wasReady) return "error";
  return (status < 400 || !wasReady) && ROUTINE.test(path) ? "debug" : "info";
}

/** Gives each request an id, or keeps a proxy's, and reports it once it has been answered. */
export function withRequestLog(
  listener: RequestListener,
  log: Log,
  isReady: () => boolean,
  count?: (answered: Answered) => void,
): RequestListener {
  return (request, response) => {
    const began = performance.now();
    const wasReady = isReady();
    const given = request.headers["x-request-id"];
    const requestId = typeof given === "string" && USABLE_ID.test(given) ? given : randomUUID();
    response.setHeader("X-Request-Id", requestId);
    // Next.js rewrites the address, and a closed socket forgets its peer.
    const { method = "", url = "" } = request;
    const peer = addressOf(request);
    response.on("close", () => {
      const answered = {
        requestId,
        method,
        path: loggedPath(url).slice(0, LONGEST_PATH),
        status: response.headersSent ? response.statusCode : CALLER_LEFT,
        ms: Math.round((performance.now() - began) * 10) / 10,
        address: addressOf(request) || peer,
      };
      log.request(levelOf(answered, wasReady), answered);
      count?.(answered);
    });
    requestIds.run(requestId, listener, request, response);
  };
}
