import { format } from "node:util";
import type { Level } from "../settings/log";
import type { Log } from "./log";
import { currentRequestId } from "./requests";

const LEVEL_OF = { debug: "debug", log: "info", info: "info", warn: "warn", error: "error" } as const;
const DEEPEST_CAUSE = 5;

/** Not its other properties: a driver's or an SDK's error carries the row or the request that failed. */
function describe(error: Error, depth = 0): string {
  const { stack = String(error), cause, code } = error as NodeJS.ErrnoException;
  const causes = error instanceof AggregateError ? error.errors : [cause];
  const followed = causes.filter((one) => one instanceof Error && depth < DEEPEST_CAUSE);
  const own = code && !stack.includes(code) ? `${stack}\nCode: ${code}` : stack;
  return [own, ...followed.map((one) => describe(one, depth + 1))].join("\nCaused by ");
}

/**
 * Makes a log entry of each call to `console`, which is how the engine, Next.js and a project's code all
 * report. Answers a function that puts `console` back.
 */
export function captureConsole(log: Log): () => void {
  const before = { ...console };
  const writerOf =
    (level: Level) =>
    (...values: unknown[]): void => {
      const message = format(...values.map((value) => (value instanceof Error ? describe(value) : value)));
      log.message(level, { requestId: currentRequestId(), message });
    };
  for (const [method, level] of Object.entries(LEVEL_OF))
    Object.assign(console, { [method]: writerOf(level) });
  return () => void Object.assign(console, before);
}
