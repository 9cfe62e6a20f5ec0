import { isDeepStrictEqual } from "node:util";
import { identifier, sql } from "../../database/sql";
import { tablesOf } from "../layout";
import { movesOf, type ShapeMove } from "../plan/transition";
import { dropData } from "../retired/drop-data";
import { isType } from "../stored-model";
import { writeStoredState, type Index, type StoredState } from "../stored-state";
import { uidColumnsOf } from "../uid-columns";
import { alignSharedFields } from "./align-shared";
import { checkEmpty, checkItems, checkLinks, checkSingle } from "./check-fit";
import { convertScalars } from "./convert-scalars";
import { createTables, dropColumn } from "./create-tables";
import { changesHistory, isDisturbed, statesToRefresh } from "./effects";
import { followInHistory } from "./follow-in-history";
import { followInLayouts } from "./follow-in-layouts";
import { createIndexes, dropIndexes, indexesOf, type Indexes } from "./indexes";
import { buildSearchIndex, fillUniqueKeys, refreshStates, renamePendingLinks } from "./refresh";
import { renameStorage } from "./rename";
import { reverseLinks } from "./reverse-links";
import { switchesVersions, switchVersions } from "./switch-versions";
import { stopAtObstacles, type Work } from "./work";

function needsNew(work: Work, derived: "search" | "keyColumns", move: ShapeMove): boolean {
  return (
    work.rowsMayDiffer || isDisturbed(move) || !isDeepStrictEqual(move.before?.[derived], move.after[derived])
  );
}

/** Drops what is derived and will be out of date. Answers the indexes that are then missing. */
async function clearDerived(work: Work, stored: Indexes, wanted: Indexes): Promise<Index[]> {
  const { db, transition } = work;
  const moved = transition
    .flatMap((shape) => movesOf(shape, "links"))
    .filter(({ before, after }) => before?.table !== after.table);
  const disturbed = [...transition.filter((move) => needsNew(work, "keyColumns", move)), ...moved];
  const tables = new Set(disturbed.map(({ before }) => before?.table));
  const stays = ([name, { table }]: [string, Index]): boolean =>
    !tables.has(table) && isDeepStrictEqual(stored[name], wanted[name]);
  await dropIndexes(
    db,
    Object.entries(stored).flatMap((index) => (stays(index) ? [] : index[0])),
  );

  for (const move of transition) {
    const { before } = move;
    if (before?.search && needsNew(work, "search", move))
      await db.run(sql`drop table if exists ${identifier(before.search.table)}`);
    if (before && needsNew(work, "keyColumns", move))
      for (const column of before.keyColumns) await dropColumn(db, before.table, column);
  }
  return Object.entries(wanted).flatMap((index) => (stays(index) ? [] : index[1]));
}

async function convertFields(work: Work, move: ShapeMove): Promise<void> {
  await checkEmpty(work, move);
  await convertScalars(work, move);
  await checkItems(work, move);
}

async function settleLinks(work: Work, move: ShapeMove): Promise<void> {
  const shape = move.after;
  for (const link of movesOf(move, "links")) {
    if (link.reverses) await reverseLinks(work, link.reverses, { shape, field: link.after });
    if (link.before ?? link.reverses) await checkLinks(work, shape, link);
  }
  if (shape.kind === "singleType" && (move.before?.kind !== shape.kind || switchesVersions(move)))
    await checkSingle(work, shape);
}

async function refreshType(work: Work, move: ShapeMove): Promise<void> {
  const { db, transition } = work;
  if (move.before && changesHistory(transition, move)) await followInHistory(work, move);
  const type = work.live.types.get(move.after.name);
  if (!type) return;
  if (needsNew(work, "search", move)) await buildSearchIndex(db, type);
  if (!move.before) return;
  if (isDisturbed(move)) await renamePendingLinks(db, type, move);
  const aligned = await alignSharedFields(work, type, move);
  const states = aligned || work.rowsMayDiffer ? "all" : statesToRefresh(transition, move);
  if (states) await refreshStates(db, type, states);
  if (needsNew(work, "keyColumns", move)) await fillUniqueKeys(db, type);
}

/**
 * Carries out a transition and stores the state that results. It throws an `ObstacleError` if data stands
 * in the way, and leaves it to the caller's transaction to undo what was done until then.
 */
export async function applyTransition(
  work: Work,
  storedIndexes: Indexes,
  state: Omit<StoredState, "model" | "indexes">,
): Promise<void> {
  const { db, transition } = work;
  const tables = tablesOf(work.live);
  const uidColumns = await uidColumnsOf(db, work.plugins);
  const missing = await clearDerived(work, storedIndexes, indexesOf(tables, work.model));
  await renameStorage(work, uidColumns);
  await followInLayouts(work);
  await createTables(work, tables);
  for (const move of transition) await convertFields(work, move);

  // The steps below need the plain indexes to be quick, and pass through states that break the unique ones.
  const isUnique = ({ statement }: Index): boolean => statement.startsWith("create unique");
  await createIndexes(
    work,
    missing.filter((index) => !isUnique(index)),
  );
  for (const move of transition) await switchVersions(work, move);
  for (const move of transition) await settleLinks(work, move);
  stopAtObstacles(work);
  const holdsDocuments = ({ table }: Index): boolean => work.model.some((shape) => shape.table === table);
  await createIndexes(
    work,
    missing.filter((index) => isUnique(index) && !holdsDocuments(index)),
  );

  const spent = transition.flatMap((move) => [move, ...move.fields]).filter((move) => move.spent);
  const model = await dropData(work, new Set(spent.map(({ after }) => after)), uidColumns);
  await writeStoredState(db, { ...state, model, indexes: indexesOf(tables, model) });

  for (const move of transition.filter(({ after }) => isType(after))) await refreshType(work, move);
  await createIndexes(
    work,
    missing.filter((index) => isUnique(index) && holdsDocuments(index)),
  );
  stopAtObstacles(work);
}
