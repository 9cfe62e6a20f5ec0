import { inverseChangesBetween } from "../inverse-changes";
import { snapshotNamed, snapshotUpTo, type History } from "../open-history";
import { diffData, diffLinks, isCompared, type Change } from "./diff-data";

export interface Diff {
  /** Null if no version comes before `to`. */
  from: number | null;
  to: number;
  changes: Change[];
}

/** What leads from one version to another. Without `from`, what `to` changed in the one before it. */
export async function diffVersions(history: History, ids: { from?: unknown; to: unknown }): Promise<Diff> {
  const { type } = history;
  const to = await snapshotNamed(history, ids.to);
  const from = await (ids.from === undefined
    ? snapshotUpTo(history, to.id - 1)
    : snapshotNamed(history, ids.from));
  const changes = await diffData(history, type, [from?.data ?? {}, to.data]);

  const inverse = await inverseChangesBetween(history, from?.id ?? 0, to.id);
  for (const [name, { added, removed }] of Object.entries(inverse)) {
    const field = type.fields.get(name);
    if (field?.kind === "link" && isCompared(history, field))
      changes.push(...(await diffLinks(history, field, [removed, added], [{ field: name }])));
  }
  return { from: from?.id ?? null, to: to.id, changes };
}
