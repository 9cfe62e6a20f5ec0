type Position = { start: true } | { after: string };

interface LinkChanges {
  connect: { documentId: string; position?: Position }[];
  disconnect: string[];
}

interface Run {
  id: string;
  place: number;
  previous: Run | undefined;
}

/** The most links that can stay where they are: the longest run of `next` that is still in its old order. */
function unmoved(before: string[], next: string[]): Set<string> {
  const places = new Map(before.map((id, place) => [id, place]));
  const ends: Run[] = [];
  for (const id of next) {
    const place = places.get(id);
    if (place === undefined) continue;
    const length = ends.findLastIndex((end) => end.place < place) + 1;
    ends[length] = { id, place, previous: ends[length - 1] };
  }
  const staying = new Set<string>();
  for (let run = ends.at(-1); run; run = run.previous) staying.add(run.id);
  return staying;
}

/**
 * The least that turns one list of document ids into another. Sending the whole list would drop the links
 * that this person cannot see, such as to a colleague's draft.
 */
export function linkChanges(before: string[], next: string[]): LinkChanges {
  const staying = unmoved(before, next);
  const [had, has] = [new Set(before), new Set(next)];
  const lastOld = next.findLastIndex((id) => had.has(id));
  const connect = next.flatMap((documentId, index): LinkChanges["connect"] => {
    if (staying.has(documentId)) return [];
    if (index > lastOld) return [{ documentId }];
    const after = next[index - 1];
    return [{ documentId, position: after === undefined ? { start: true } : { after } }];
  });
  return { connect, disconnect: before.filter((id) => !has.has(id)) };
}
