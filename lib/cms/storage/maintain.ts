import type { Database } from "../database/database";
import { migrate, migrateWithin, type Goal } from "./migrate";
import type { Plan } from "./plan/plan";
import { listRetired, prune } from "./retired/prune";
import { readStoredState } from "./stored-state";

export interface MaintainOptions {
  dryRun?: boolean | undefined;
  prune?: boolean | undefined;
}

export interface Outcome extends Plan {
  /** The file that the database was copied to before retired data was dropped. */
  copy?: string;
}

/** Thrown to roll a rehearsal back. */
class Rehearsed {
  constructor(readonly plan: Plan) {}
}

async function retiredData(tx: Database): Promise<Plan["changes"]> {
  return listRetired({ db: tx, model: (await readStoredState(tx))?.model ?? [] });
}

/** Does the work and rolls it back, so it finds the obstacles that the real migration would. */
function rehearse(db: Database, goal: Goal, options: MaintainOptions): Promise<Plan> {
  return db
    .transaction<never>(async (tx) => {
      const plan = await migrateWithin(tx, goal, async () => undefined);
      throw new Rehearsed({
        ...plan,
        changes: [...plan.changes, ...(options.prune ? await retiredData(tx) : [])],
      });
    })
    .catch((error: unknown) => {
      if (error instanceof Rehearsed) return error.plan;
      throw error;
    });
}

/** The work of `masthead migrate`. `copy` writes out the database, and answers where. */
export async function maintain(
  db: Database,
  goal: Goal,
  options: MaintainOptions,
  copy: (tx: Database) => Promise<string>,
): Promise<Outcome> {
  if (options.dryRun) return rehearse(db, goal, options);
  const { plan } = await migrate(db, goal);
  if (!options.prune) return plan;

  // The copy is made under the same lock as the drop, so that no write falls between them.
  return db.transaction(async (tx) => {
    const state = await readStoredState(tx);
    const drops = await retiredData(tx);
    if (!state || drops.length === 0) return plan;
    const file = await copy(tx);
    await prune(tx, state, goal.plugins);
    return { ...plan, changes: [...plan.changes, ...drops], copy: file };
  });
}
