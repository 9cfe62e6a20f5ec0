import { diffArrays } from "diff";

const MOST_EDITS = 1000;

/** One item, by its index in the list before and in the list after. */
export interface Alignment {
  change: "same" | "added" | "removed" | "moved";
  before?: number;
  after?: number;
}

/** Matches up two lists of keys, in the order of the second, with what was removed where it stood. */
export function align(before: string[], after: string[]): Alignment[] {
  const runs = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const next = { before: 0, after: 0 };
  const items = runs.flatMap(({ value, added, removed }) =>
    value.map((key): Alignment & { key: string } => ({
      key,
      change: added ? "added" : removed ? "removed" : "same",
      ...(!added && { before: next.before++ }),
      ...(!removed && { after: next.after++ }),
    })),
  );

  const departed = new Map(
    items.filter(({ change }) => change === "removed").map((item) => [item.key, item]),
  );
  const origins = new Set<Alignment>();
  for (const item of items) {
    const origin = item.change === "added" && departed.get(item.key);
    if (!origin) continue;
    Object.assign(item, { change: "moved", before: origin.before });
    departed.delete(item.key);
    origins.add(origin);
  }
  return items.filter((item) => !origins.has(item));
}
