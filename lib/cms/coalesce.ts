import { setImmediate as endOfTurn } from "node:timers/promises";

/**
 * Runs `work` one at a time. Each call is answered by a run that began after it, which it shares with all calls
 * that arrive in the same turn of the event loop, or while the run before is under way.
 */
export function coalesce<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  let next: Promise<Result> | undefined;

  function start(): Promise<Result> {
    next = undefined;
    return (running = work().finally(() => (running = undefined)));
  }

  return () => (next ??= (running ?? endOfTurn()).then(start, start));
}
