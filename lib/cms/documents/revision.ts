import { CmsError } from "../errors";
import type { Entry } from "../query/query";
import type { Row } from "./rows";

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

/** Refuses unless the translation is at one of the `accepted` revisions. One that does not exist yet is at 0. */
export function checkRevision(accepted: readonly number[] | undefined, working: Row | undefined): void {
  const revision = working?._revision;
  if (!accepted || accepted.includes(revision ?? 0)) return;
  throw new CmsError("PreconditionFailedError", "This document has been changed since you loaded it.", {
    revision,
  });
}
