import type { Context } from "../context";
import { sql } from "../database/sql";
import { groupBy } from "../values";
import { loggedIn, spanOf, trailsIn, type Logged, type Period, type Trail } from "./trail";

/** All that one token did to one translation, or to one layout of the studio. */
export interface Change {
  /** Names it to `revertTokenChanges`. */
  key: string;
  uid: string;
  title: string | null;
  /** As the audit log names them, in the order in which each first came. */
  actions: string[];
  firstAt: string;
  lastAt: string;
  reverted: boolean;
  /** Absent for a layout. */
  trail?: Trail;
  logged: Logged[];
}

function changeOf(
  logged: Logged[],
  about: Pick<Change, "key" | "uid" | "title" | "trail">,
): Omit<Change, "reverted"> {
  const saves = about.trail?.saves;
  const times = [
    ...logged.map(({ createdAt }) => createdAt),
    ...(saves ? [saves.firstAt, saves.lastAt] : []),
  ].sort();
  // A write to another document, or to another translation, is logged only there.
  const actions = logged.length > 0 ? [...new Set(logged.map(({ action }) => action))] : ["content.update"];
  return { ...about, logged, actions, firstAt: times[0] ?? "", lastAt: times.at(-1) ?? "" };
}

/** What is still to be reverted comes first, and within that the latest. */
export async function changesIn(ctx: Context, period: Period): Promise<Change[]> {
  const ofDocuments = (await trailsIn(ctx, period)).map((trail) => {
    const { type, documentId, locale, row, logged } = trail;
    const title = row ? row.title : (logged.at(-1)?.subject ?? null);
    return changeOf(logged, {
      key: `${type.uid} ${row?.id ?? `${documentId} ${locale}`}`,
      uid: type.uid,
      title,
      trail,
    });
  });
  const layouts = groupBy(await loggedIn(ctx, spanOf(period), "layout"), ({ subject }) => subject ?? "");
  const ofLayouts = [...layouts].map(([uid, logged]) =>
    changeOf(logged, { key: `layout ${uid}`, uid, title: null }),
  );

  const rows = await ctx.db.all<{ at: string; details: string }>(
    sql`select created_at as at, details from masthead_audit where created_at >= ${period.since} and action = 'token.revert'`,
  );
  const reverts = rows.map(({ at, details }) => ({
    at,
    ...(JSON.parse(details) as Period & { key: string }),
  }));
  const revertsOf = groupBy(
    reverts.filter(({ tokenId }) => tokenId === period.tokenId),
    ({ key }) => key,
  );
  return [...ofDocuments, ...ofLayouts]
    .map((change) => ({
      ...change,
      reverted:
        revertsOf.get(change.key)?.some(({ at, since }) => at >= change.lastAt && since <= change.firstAt) ===
        true,
    }))
    .sort((a, b) => Number(a.reverted) - Number(b.reverted) || b.lastAt.localeCompare(a.lastAt));
}

/** Who else has written to it since the token first did. Reverting takes their edits back too. */
export async function laterEditors(
  { db }: Context,
  { tokenId }: Period,
  { uid, trail, firstAt }: Change,
): Promise<string[]> {
  const about = trail
    ? sql`document_id = ${trail.documentId} and coalesce(locale, '') = ${trail.locale} and action like 'content.%'`
    : sql`action = 'layout.update' and subject = ${uid}`;
  const rows = await db.all<{ name: string }>(sql`
    select distinct actor_name as name from masthead_audit
    where ${about} and created_at > ${firstAt} and not (actor_kind = 'token' and actor_id = ${tokenId}) order by name`);
  return rows.map(({ name }) => name);
}
