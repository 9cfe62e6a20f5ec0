/** Runs `work` one at a time. Each call is answered by a run that began after it, which waiting calls share. */
export function coalesce<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  let next: Promise<Result> | undefined;

  function start(): Promise<Result> {
    next = undefined;
    return (running = work().finally(() => (running = undefined)));
  }

  return () => next ?? (running ? (next = running.then(start, start)) : start());
}
