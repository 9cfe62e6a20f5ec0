import { sql } from "../database/sql";
import type { Relinked } from "../links/inverse-links";
import type { ContentType } from "../schema/model";
import { groupBy } from "../values";
import type { History } from "./open-history";

/**
 * What a save did to `mappedBy` fields, by name. Their links belong to the other documents, so a version
 * holds only this: restoring it undoes the edits made from this end, and leaves everyone else's alone.
 */
export type InverseChanges = Record<string, { added: string[]; removed: string[] }>;

/** Undefined if no link changed. */
export function inverseChangesOf(
  type: ContentType,
  relinked: readonly Relinked[],
): InverseChanges | undefined {
  const drafted = type.drafts ? relinked.filter(({ stage }) => stage === 1) : relinked;
  const byField = [...groupBy(drafted, ({ field }) => field.name)].map(([name, changes]) => {
    const idsOf = (linked: boolean): string[] => [
      ...new Set(changes.filter((change) => change.linked === linked).map(({ documentId }) => documentId)),
    ];
    return [name, { added: idsOf(true), removed: idsOf(false) }] as const;
  });
  return byField.length > 0 ? Object.fromEntries(byField) : undefined;
}

/** The sum of the changes that lead from one version to another, be it later or earlier. */
export async function inverseChangesBetween(
  { ctx, type, working }: History,
  from: number,
  to: number,
): Promise<InverseChanges> {
  const rows = await ctx.db.all<{ inverse_links: string }>(sql`
    select inverse_links from masthead_versions
    where entry_id = ${working.id} and type = ${type.uid} and inverse_links is not null
      and id > ${Math.min(from, to)} and id <= ${Math.max(from, to)} order by id`);

  const sums = new Map<string, { added: Set<string>; removed: Set<string> }>();
  for (const row of rows) {
    for (const [name, change] of Object.entries(JSON.parse(row.inverse_links) as InverseChanges)) {
      const sum = sums.get(name) ?? { added: new Set(), removed: new Set() };
      for (const id of change.added) if (!sum.removed.delete(id)) sum.added.add(id);
      for (const id of change.removed) if (!sum.added.delete(id)) sum.removed.add(id);
      sums.set(name, sum);
    }
  }
  return Object.fromEntries(
    [...sums].map(([name, { added, removed }]) => [
      name,
      from < to ? { added: [...added], removed: [...removed] } : { added: [...removed], removed: [...added] },
    ]),
  );
}
