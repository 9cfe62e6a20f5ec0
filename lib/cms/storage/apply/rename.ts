import type { Database } from "../../database/database";
import { identifier, sql, type Sql } from "../../database/sql";
import type { UidColumn } from "../../plugin";
import { movesOf, type ShapeMove } from "../plan/transition";
import { columnOf, isType } from "../stored-model";
import { renameUid } from "../uid-columns";
import type { Work } from "./work";

type Renaming = [from: string, to: string];

/** Goes by way of spare names, since one thing may take the name that another gives up. */
async function renameAll(
  db: Database,
  renamings: readonly Renaming[],
  statements: (from: string, to: string) => Sql[],
): Promise<void> {
  const changed = renamings.filter(([from, to]) => from !== to);
  const steps = [
    ...changed.flatMap(([from], index) => statements(from, `~${index}~`)),
    ...changed.flatMap(([, to], index) => statements(`~${index}~`, to)),
  ];
  for (const step of steps) await db.run(step);
}

function renamings<Thing>(
  moves: readonly { before: Thing | null; after: Thing }[],
  nameOf: (thing: Thing) => string,
): Renaming[] {
  return moves.flatMap(({ before, after }): Renaming[] => (before ? [[nameOf(before), nameOf(after)]] : []));
}

async function renameFields({ db }: Work, shape: ShapeMove, itemTables: readonly Sql[]): Promise<void> {
  const { name: uid, table } = shape.after;
  await renameAll(db, renamings(movesOf(shape, "scalar"), columnOf), (from, to) => [
    sql`alter table ${identifier(table)} rename column ${identifier(from)} to ${identifier(to)}`,
  ]);
  const itemFields = renamings(movesOf(shape, "items"), ({ name }) => name);
  await renameAll(db, itemFields, (from, to) =>
    itemTables.map(
      (items) => sql`update ${items} set _field = ${to} where _owner_type = ${uid} and _field = ${from}`,
    ),
  );
}

/** Gives tables, columns and the rows that name a type or a field their new names. */
export async function renameStorage(work: Work, uidColumns: readonly UidColumn[]): Promise<void> {
  const { db, transition } = work;
  const links = transition.flatMap((shape) => movesOf(shape, "links"));
  const tables = renamings<{ table: string }>([...transition, ...links], ({ table }) => table);
  await renameAll(db, tables, (from, to) => [
    sql`alter table ${identifier(from)} rename to ${identifier(to)}`,
  ]);

  const components = transition
    .filter(({ before }) => before && !isType(before))
    .map(({ after }) => after.table);
  const places: UidColumn[] = [
    ...components.map((table) => ({ table, column: "_owner_type" })),
    ...uidColumns,
  ];
  const uids = renamings(transition, ({ name }) => name);
  await renameAll(db, uids, (from, to) => places.map((place) => renameUid(place, from, to)));
  for (const shape of transition) await renameFields(work, shape, components.map(identifier));
}
