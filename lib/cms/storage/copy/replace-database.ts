import { isDeepStrictEqual } from "node:util";
import { readRevocations, revokeAgain } from "../../access/revocations";
import { markChanged } from "../../cache/changes";
import { SITE_TAG } from "../../cache/collect-tags";
import type { Context } from "../../context";
import { catalogOf } from "../../database/catalog";
import type { Database } from "../../database/database";
import { sql } from "../../database/sql";
import type { Plugin } from "../../plugin";
import { pendingMigrations } from "../plugin-migrations";
import { FORMAT, readStoredState, writeStoredState, type StoredState } from "../stored-state";
import type { DatabaseLayout, RowBatch } from "./layout";
import { rebuildDatabase } from "./rebuild";

export interface Replacement {
  /** What of a project's own SQL this kind of database could not take. */
  leftOut: string[];
  /** True if a server that is running on the database cannot go on, and refuses to until it is restarted. */
  needsRestart: boolean;
  /** The names of the copy's API tokens that have been revoked since it was made, and stay so. */
  stillRevoked: string[];
}

export function isFromNewerRelease({ state }: DatabaseLayout, plugins: readonly Plugin[]): boolean {
  try {
    pendingMigrations(plugins, state);
    return state.format > FORMAT;
  } catch {
    return true;
  }
}

function fits(running: StoredState, restored: StoredState): boolean {
  const essence = ({ fingerprint, migrations, projectMigrations }: StoredState): unknown[] => [
    fingerprint,
    migrations.toSorted(),
    projectMigrations.toSorted(),
  ];
  return isDeepStrictEqual(essence(running), essence(restored));
}

async function latestChange(db: Database): Promise<number> {
  if (!(await db.get(db.dialect.hasTable("masthead_tag_changes")))) return 0;
  const row = await db.get<{ latest: number }>(sql`select max(number) as latest from masthead_tag_changes`);
  return row?.latest ?? 0;
}

/** Caches remember the last number that they saw, so this change's must be above any that either database had. */
async function outdateCaches(tx: Context, earlier: number): Promise<void> {
  await markChanged(tx, SITE_TAG);
  await tx.db.run(sql`update masthead_tag_changes set number = number + ${earlier} where tag = ${SITE_TAG}`);
}

/** Puts a copy in the place of whatever the database holds, in the transaction `tx`. */
export async function replaceDatabase(
  tx: Context,
  layout: DatabaseLayout,
  batches: AsyncIterable<RowBatch>,
): Promise<Replacement> {
  const { db } = tx;
  const catalog = catalogOf(db);
  const before = await readStoredState(db);
  const earlierChange = await latestChange(db);
  const revocations = await readRevocations(tx);
  // An id that was given out since the copy was made may be in someone's token or link, so it is not used again.
  const lastKeys = new Map((await catalog.tables(db)).map(({ name, lastKey }) => [name, lastKey]));
  const tables = layout.tables.map((table) => ({
    ...table,
    lastKey: Math.max(table.lastKey, lastKeys.get(table.name) ?? 0),
  }));

  await catalog.dropEverything(db);
  const leftOut = await rebuildDatabase(db, { ...layout, tables }, batches, tx.plugins);
  const needsRestart = before !== null && !fits(before, layout.state);
  const generation = (before ?? layout.state).generation + Number(needsRestart);
  await writeStoredState(db, { ...layout.state, generation });
  await outdateCaches(tx, earlierChange);
  return { leftOut, needsRestart, stillRevoked: await revokeAgain(tx, revocations) };
}
