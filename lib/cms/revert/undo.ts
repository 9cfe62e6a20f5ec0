import type { Context } from "../context";
import { sql } from "../database/sql";
import { CmsError } from "../errors";
import type { Omission } from "../history/restorable-data";
import { sharedLiveBefore, sharedLiveSince } from "./shared-fields";
import type { Saves, Trail } from "./trail";

/** What stands between a translation and how it was before the token came. */
interface Undo {
  restoresFromBin: boolean;
  /** The version that was live, or null if none was. Undefined if the token left the live version alone. */
  live: number | null | undefined;
  /** The version that was the draft. Undefined if the token saved none. */
  draft: number | undefined;
  bins: boolean;
}

const OBSTACLES = {
  purged: "It has been purged.",
  "binned-by-other": "Someone else has moved it to the bin.",
  "history-pruned": "Its history no longer goes back that far.",
};

const NOTHING: Undo = { restoresFromBin: false, live: undefined, draft: undefined, bins: false };

async function versionsBefore(
  { db }: Context,
  { type, entryId, firstId }: Saves,
): Promise<{ draft?: number; live: number | null }> {
  const before = sql`select id, published from masthead_versions where entry_id = ${entryId} and type = ${type} and id < ${firstId}`;
  const last = sql`order by id desc limit 1`;
  const draft = await db.get<{ id: number }>(sql`${before} ${last}`);
  const live = await db.get<{ id: number; published: number }>(
    sql`${before} and (published = 1 or action = 'unpublish') ${last}`,
  );
  return { draft: draft?.id, live: live?.published ? live.id : null };
}

export function wasMadeIn({ logged, saves }: Trail): boolean {
  // The log and the history each forget in their own time.
  return saves?.made === 1 || logged.some(({ action }) => action === "content.create");
}

function binMovesOf({ logged }: Trail): string[] {
  return logged
    .map(({ action }) => action)
    .filter((action) => ["content.bin", "content.restore"].includes(action));
}

export function wasBinnedBefore(trail: Trail): boolean {
  return binMovesOf(trail)[0] === "content.restore";
}

export async function planUndo(ctx: Context, trail: Trail): Promise<Undo | keyof typeof OBSTACLES> {
  const { type, row, saves } = trail;
  if (!row) return "purged";
  const isBinned = row._deleted_at !== null;
  const before = saves && (await versionsBefore(ctx, saves));
  const moves = binMovesOf(trail);
  if (wasMadeIn(trail)) return { ...NOTHING, bins: !isBinned };
  if (before && before.draft === undefined) return "history-pruned";

  const wasBinned = wasBinnedBefore(trail);
  if (isBinned && !wasBinned && moves.at(-1) !== "content.bin") return "binned-by-other";
  const opens = isBinned && (!wasBinned || before !== undefined);
  const touchedLive =
    type.drafts && saves && (saves.touchedLive === 1 || (await sharedLiveSince(ctx, trail)));
  return {
    restoresFromBin: opens,
    live: touchedLive ? before?.live : undefined,
    draft: before?.draft,
    bins: wasBinned && (opens || !isBinned),
  };
}

/** Each step is an ordinary write, so what the token wrote stays in the history. */
export async function undo(tx: Context, trail: Trail): Promise<Omission[]> {
  const { type, documentId, locale, row } = trail;
  const plan = await planUndo(tx, trail);
  if (typeof plan === "string") throw new CmsError("ConflictError", OBSTACLES[plan]);
  const documents = tx.documents(type.uid);
  const params = locale ? { locale } : {};
  const leftOut: Omission[] = [];
  const restore = async (version: number): Promise<void> =>
    void leftOut.push(...(await documents.restoreVersion(documentId, version, params)).leftOut);

  if (plan.restoresFromBin && (await documents.restore(documentId, params)).id !== row?.id)
    throw new CmsError(
      "ConflictError",
      "A later translation in the bin is in its way. Purge that one first.",
    );
  if (plan.live === null) await documents.unpublish(documentId, params);
  if (plan.live) {
    await restore(plan.live);
    await documents.update(documentId, {
      ...params,
      data: await sharedLiveBefore(tx, trail),
      status: "published",
    });
  }
  if (plan.draft !== undefined && plan.draft !== plan.live) await restore(plan.draft);
  if (plan.bins) await documents.moveToBin(documentId, params);
  return leftOut;
}
