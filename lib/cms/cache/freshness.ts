import type { Database } from "../database/database";
import { rowCount, sql } from "../database/sql";
import { coalesce } from "../coalesce";
import { SITE_TAG } from "./collect-tags";

/** Past this many changed tags, it is cheaper to outdate everything than to remember which. */
const MOST_TAGS = 10_000;
const LATEST_NUMBER = sql`select coalesce(max(number), 0) as latest from masthead_tag_changes`;

/** How anything kept in memory learns that it is out of date, whichever process made it so. */
export interface Freshness {
  /**
   * Learns of every write that was committed before this call, and answers a stamp to keep with whatever is read
   * next. It costs one look at the end of an index, which calls that arrive together share.
   */
  catchUp(): Promise<number>;
  /** Whether what was read after `stamp` still held at the last `catchUp`. Everything depends on `SITE_TAG`. */
  holds(stamp: number, tags: Iterable<string>): boolean;
  outdateAll(): void;
}

export function trackFreshness(db: Database): Freshness {
  // Stamps are counted here, as the database's own numbers fall when an older copy of it takes over.
  let stamp = 0;
  let oldestValid = 0;
  let seen: number | undefined;
  const outdatedAt = new Map<string, number>();

  function outdateAll(): void {
    oldestValid = ++stamp;
    outdatedAt.clear();
  }

  async function outdateSince(number: number): Promise<void> {
    const changes = await db.all<{ tag: string }>(
      sql`select tag from masthead_tag_changes where number > ${number} limit ${rowCount(MOST_TAGS)}`,
    );
    stamp++;
    for (const { tag } of changes) outdatedAt.set(tag, stamp);
    if (outdatedAt.has(SITE_TAG) || outdatedAt.size >= MOST_TAGS) outdateAll();
  }

  return {
    outdateAll,
    catchUp: coalesce(async () => {
      const { latest = 0 } = (await db.get<{ latest: number }>(LATEST_NUMBER)) ?? {};
      if (seen === undefined || latest < seen) outdateAll();
      else if (latest > seen) await outdateSince(seen);
      seen = latest;
      return stamp;
    }),
    holds(since, tags) {
      if (since === stamp) return true;
      if (since < oldestValid) return false;
      for (const tag of tags) if ((outdatedAt.get(tag) ?? 0) > since) return false;
      return true;
    },
  };
}
