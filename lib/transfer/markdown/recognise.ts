import { sep } from "node:path";
import type { LedgerLine } from "../load/ledger";
import { markOf } from "../source";
import type { Identity } from "./blog-source";

function overlap(a: string, b: string): boolean {
  return (a + sep).startsWith(b + sep) || (b + sep).startsWith(a + sep);
}

/** A post has no id of its own. This pairs posts with the lines of earlier imports, and answers each one's key. */
export function keysOf(posts: Identity[], lines: LedgerLine[], location: string): Map<Identity, string> {
  const unpaired = new Set(lines);
  const keys = new Map<Identity, string>();
  // A blog that has moved is known by its unchanged posts.
  const earlierPlaces = new Set<string>();

  function pair(post: Identity, line: LedgerLine | undefined): void {
    if (!line || keys.has(post) || !unpaired.delete(line)) return;
    keys.set(post, line.key);
    earlierPlaces.add(line.source);
  }

  const byFingerprint = new Map(lines.map((line) => [line.fingerprint, line]));
  for (const post of posts) pair(post, byFingerprint.get(post.fingerprint));

  // Two blogs may well have alike posts, so a likeness counts only within one.
  const byLikeness = new Map(
    [...unpaired]
      .filter(({ source }) => earlierPlaces.has(source) || overlap(source, location))
      .flatMap((line) => line.likenesses.split(" ").map((likeness) => [likeness, line] as const)),
  );
  for (const post of posts) {
    for (const likeness of post.likenesses) pair(post, byLikeness.get(likeness));
  }

  const taken = new Set(lines.map(({ key }) => key));
  for (const post of posts.filter((one) => !keys.has(one))) {
    let key = post.fingerprint;
    while (taken.has(key)) key = markOf(key);
    keys.set(post, key);
  }
  return keys;
}
