import { LRUCache } from "lru-cache";
import type { Freshness } from "./freshness";

const MEGABYTE = 1024 * 1024;
/** What a key, its headers and the bookkeeping take besides. */
const BYTES_PER_ENTRY = 2048;
/** Only a write that goes round Masthead, such as SQL typed into the database's own shell, waits for this. */
const LONGEST_KEPT_MS = 60_000;

/** An answer that holds for everyone until one of its tags changes. */
export interface SharedAnswer {
  tags: readonly string[];
  bytes: number;
}

/** Makes the answer for its own caller, and resolves to a copy if that is right for everyone. */
type Render<Answer> = () => Promise<Answer | undefined>;

interface ResponseCache<Answer extends SharedAnswer> {
  /**
   * An answer that reflects every write committed before this call, by any process. Failing that it calls `render`,
   * and resolves to undefined. Callers who miss together wait for the first one's render.
   */
  findOrRender(key: string, render: Render<Answer>): Promise<Answer | undefined>;
}

/** The least recently used answers make room. One that would take more than an eighth of it is not kept. */
export function createResponseCache<Answer extends SharedAnswer>(
  freshness: Freshness,
  megabytes: number,
): ResponseCache<Answer> {
  // An entry without an answer says that the last render was its caller's alone, so the next is not worth waiting for.
  const kept = new LRUCache<string, { stamp: number; answer: Answer | undefined }>({
    maxSize: megabytes * MEGABYTE,
    maxEntrySize: (megabytes * MEGABYTE) / 8,
    sizeCalculation: ({ answer }, key) => BYTES_PER_ENTRY + 2 * key.length + (answer?.bytes ?? 0),
    ttl: LONGEST_KEPT_MS,
  });
  const rendering = new Map<string, Promise<Answer | undefined>>();

  async function renderAndKeep(
    key: string,
    stamp: number,
    render: Render<Answer>,
  ): ReturnType<typeof render> {
    const answer = await render();
    if (stamp >= (kept.peek(key)?.stamp ?? 0)) kept.set(key, { stamp, answer });
    return answer;
  }

  return {
    async findOrRender(key, render) {
      const stamp = await freshness.catchUp();
      const found = kept.get(key);
      if (found?.answer && freshness.holds(found.stamp, found.answer.tags)) return found.answer;

      // A render that began before the latest write is of no use to whoever came after it.
      const turn = `${stamp} ${key}`;
      const underWay = rendering.get(turn);
      const shared = underWay && (await underWay.catch(() => undefined));
      if (shared) return shared;

      const own = renderAndKeep(key, stamp, render);
      const leads = !underWay && (!found || found.answer !== undefined);
      if (leads) rendering.set(turn, own);
      await own.finally(() => leads && rendering.delete(turn));
      return undefined;
    },
  };
}
