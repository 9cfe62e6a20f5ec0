import { tooManySlowQueries } from "./refusals";

const MOST_WAITING = 1000;

/** Has slow reads take turns. One that has waited for `timeoutMs` by its turn is refused. */
export function oneAtATime(): <Result>(timeoutMs: number, work: () => Promise<Result>) => Promise<Result> {
  let queue: Promise<unknown> = Promise.resolve();
  let waiting = 0;

  return async (timeoutMs, work) => {
    if (waiting >= MOST_WAITING) throw tooManySlowQueries();
    const deadline = waiting++ === 0 ? Infinity : performance.now() + timeoutMs;
    const turn = queue.then(() =>
      performance.now() > deadline ? Promise.reject(tooManySlowQueries()) : work(),
    );
    queue = turn.catch(() => undefined);
    return turn.finally(() => waiting--);
  };
}
