import { AsyncLocalStorage } from "node:async_hooks";
import type { Actor } from "../access/actor";
import type { Shape } from "../schema/model";

/** On every answer that has tags. It stands for what they all depend on: rights, settings and the release. */
export const SITE_TAG = "masthead";

interface Sources {
  tags: Set<string>;
  isShared: boolean;
}

// Beside the code rather than in a context, so that no read escapes by being made through another one.
const storage = new AsyncLocalStorage<Sources>();

/** The answer that is being made depends on this tag. A content type's tag is its uid. */
export function dependOn(tag: string): void {
  storage.getStore()?.tags.add(tag);
}

/** The answer that is being made depends on something that has no tag, such as who is asking. */
export function keepUncached(): void {
  const sources = storage.getStore();
  if (sources) sources.isShared = false;
}

/** Only what anyone may see has a tag: the published rows that are not in the bin, as a visitor reads them. */
export function noteRead({ kind, pass, trusted }: Actor, shape: Shape, isLive: boolean): void {
  if (!isLive || kind !== "anonymous" || pass || trusted) keepUncached();
  // A component changes only with its document.
  else if (shape.kind !== "component") dependOn(shape.uid);
}

/** Answers the tags of all that `work` read: none, unless its result holds for everyone until one of them changes. */
export async function collectTags<Result>(
  work: () => Promise<Result>,
): Promise<{ result: Result; tags: string[] }> {
  const sources: Sources = { tags: new Set(), isShared: true };
  const result = await storage.run(sources, work);
  const { tags, isShared } = sources;
  return { result, tags: isShared && tags.size > 0 ? [...tags.add(SITE_TAG)].sort() : [] };
}
