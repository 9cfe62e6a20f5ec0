import { sql } from "../../database/sql";
import type { Layout } from "../../layouts/layout";
import { isRenamed } from "../plan/transition";
import type { Work } from "./work";

/** Where a renamed field takes another's name, that one leaves the layout. */
function withNewNames({ fields, columns }: Layout, renamed: ReadonlyMap<string | undefined, string>): Layout {
  function follow<Entry extends { name: string }>(entries: Entry[]): Entry[] {
    const taken = entries.map(({ name }) => renamed.get(name));
    return entries
      .filter(({ name }) => renamed.has(name) || !taken.includes(name))
      .map((entry) => ({ ...entry, name: renamed.get(entry.name) ?? entry.name }));
  }
  return {
    fields: follow(fields),
    columns: columns && follow(columns.map((name) => ({ name }))).map(({ name }) => name),
  };
}

/** A renamed field keeps its place, label and column in the studio. Layouts must have their new uids by now. */
export async function followInLayouts({ db, transition }: Work): Promise<void> {
  if (!(await db.get(db.dialect.hasTable("masthead_layouts")))) return;
  const stored = await db.all<{ uid: string; layout: string }>(sql`select uid, layout from masthead_layouts`);
  for (const { uid, layout } of stored) {
    const moves = transition.find(({ after }) => after.name === uid)?.fields ?? [];
    const renamed = moves.filter((move) => isRenamed(move) && !move.after.retired);
    if (renamed.length === 0) continue;
    const names = new Map(renamed.map(({ before, after }) => [before?.name, after.name]));
    const followed = JSON.stringify(withNewNames(JSON.parse(layout), names));
    await db.run(sql`update masthead_layouts set layout = ${followed} where uid = ${uid}`);
  }
}
