import type { Entry } from "../query/query";

// Kept beside the entry rather than in it, where Strapi's clients would find a key that they do not expect.
const revisions = new WeakMap<Entry, number>();

export function withRevision({ entry, revision }: { entry: Entry; revision: number }): Entry {
  revisions.set(entry, revision);
  return entry;
}

/** The revision of the document that a single entry was read from; it grows with every edit. */
export function revisionOf(entry: Entry): number {
  return revisions.get(entry) ?? 0;
}
