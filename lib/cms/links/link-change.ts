import { invalid } from "../errors";

export type Position = { start: true } | { end: true } | { before: string } | { after: string };

/** An edit of a list of links, in document ids. */
export interface LinkChange {
  /** The whole new list, if one was given. */
  set: string[] | null;
  connect: { documentId: string; position: Position | null }[];
  disconnect: string[];
  /** Puts a link last, rather than refusing, when its position names one that is not there. */
  lenient?: boolean;
}

/** Puts each link that the caller could not see back behind the one that it used to follow. */
function keepHidden(
  next: readonly string[],
  current: readonly string[],
  hidden: ReadonlySet<string>,
): string[] {
  const kept = new Set(next);
  const followers = new Map<string | null, string[]>();
  let anchor: string | null = null;
  for (const link of current) {
    if (kept.has(link)) anchor = link;
    else if (hidden.has(link)) followers.set(anchor, [...(followers.get(anchor) ?? []), link]);
  }
  return [...(followers.get(null) ?? []), ...next.flatMap((link) => [link, ...(followers.get(link) ?? [])])];
}

function anchorOf(position: Position | null): string | undefined {
  if (position && "before" in position) return position.before;
  return position && "after" in position ? position.after : undefined;
}

function connectAll(start: readonly string[], connects: LinkChange["connect"], lenient: boolean): string[] {
  let list = [...start];
  const waiting = [...connects];
  while (waiting.length > 0) {
    // A position may name a link that the same request connects later.
    const ready = waiting.findIndex(({ position }) => {
      const anchor = anchorOf(position);
      return anchor === undefined || list.includes(anchor);
    });
    const [next] = waiting.splice(Math.max(ready, 0), 1);
    if (!next) break;
    const { documentId, position } = next;
    const anchor = anchorOf(position);
    if (ready < 0 && !lenient)
      throw invalid(`${documentId} cannot be placed beside ${anchor}, which is not linked.`);
    if ((!position || anchor === documentId) && list.includes(documentId)) continue;

    list = list.filter((link) => link !== documentId);
    const beside = anchor === undefined ? -1 : list.indexOf(anchor);
    if (position && "start" in position) list.unshift(documentId);
    else if (position && beside >= 0) list.splice("after" in position ? beside + 1 : beside, 0, documentId);
    else list.push(documentId);
  }
  return list;
}

interface ListState {
  current: readonly string[];
  /** Links to documents in the bin, which no edit removes. */
  hidden: ReadonlySet<string>;
  many: boolean;
}

export function applyLinkChange(change: LinkChange, { current, hidden, many }: ListState): string[] {
  const removed = new Set(change.disconnect.filter((link) => !hidden.has(link)));
  const base = change.set ? keepHidden([...new Set(change.set)], current, hidden) : current;
  const list = connectAll(
    base.filter((link) => !removed.has(link)),
    change.connect,
    change.lenient ?? false,
  );
  if (many) return list;
  // A new target replaces a to-one link even if that leads into the bin.
  const target = change.connect.at(-1)?.documentId ?? change.set?.at(-1);
  return target !== undefined && list.includes(target) ? [target] : list.slice(-1);
}
