import type { Context } from "../context";
import type { Freshness } from "./freshness";

const MOST_KEPT = 1000;

type Lookup<Key, Value> = (ctx: Context, key: Key) => Promise<Value>;

/**
 * The same look-up, answered from memory until one of `tags` changes in any process. Its result is shared, so it
 * must not depend on the actor or the time, nor be changed. `undefined` is not kept: wrong guesses fill nothing.
 */
export function cachedLookup<Key extends string | number, Value>(
  tags: readonly string[],
  lookUp: Lookup<Key, Value>,
): Lookup<Key, Value> {
  const byEngine = new WeakMap<Freshness, Map<Key, { stamp: number; value: Value }>>();

  return async (ctx, key) => {
    // A transaction sees its own writes, which may yet be rolled back.
    if (ctx.db.isTransaction) return lookUp(ctx, key);
    const { freshness } = ctx;
    const stamp = await freshness.catchUp();
    let kept = byEngine.get(freshness);
    if (!kept) byEngine.set(freshness, (kept = new Map()));
    const found = kept.get(key);
    if (found && freshness.holds(found.stamp, tags)) return found.value;

    kept.delete(key);
    const value = await lookUp(ctx, key);
    if (value !== undefined) kept.set(key, { stamp, value });
    if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as Key);
    return value;
  };
}
