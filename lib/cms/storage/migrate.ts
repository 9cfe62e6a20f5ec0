import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Database } from "../database/database";
import { isLockedOut } from "../database/refusals";
import { SetupError } from "../errors";
import type { Migration, Plugin } from "../plugin";
import type { Model } from "../schema/model";
import { applyTransition } from "./apply/apply-transition";
import { indexesOf } from "./apply/indexes";
import { ObstacleError } from "./apply/work";
import { stillPresent } from "./catalog";
import { describeModel } from "./describe-model";
import { tablesOf } from "./layout";
import { compareModels } from "./plan/compare-models";
import { listChanges } from "./plan/list-changes";
import { listIndexChanges } from "./plan/list-index-changes";
import { listNotices, localeNotices } from "./plan/list-notices";
import { formatPlan, type Plan } from "./plan/plan";
import { modelAfter } from "./plan/transition";
import { hasRun, pendingMigrations, runMigrations } from "./plugin-migrations";
import { FORMAT, readStoredState, type StoredState } from "./stored-state";
import { startTallies, stopTallies } from "./tallies";

export interface MigrateOptions {
  /** False for a command that may create a database but not change one. */
  mayChange: boolean;
  madeWith: string;
}

/** What a database is to be brought into line with. */
export interface Goal extends MigrateOptions {
  model: Model;
  plugins: readonly Plugin[];
  locales: readonly [string, ...string[]];
}

const NO_CHANGE: Plan = { isNew: false, changes: [], notices: [] };

function fingerprintOf(model: Model): string {
  const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);
  return hash("sha256", JSON.stringify([describeModel(model).sort(byName), tablesOf(model).sort(byName)]));
}

function isCurrent(stored: StoredState | null, goal: Goal): boolean {
  if (!stored) return false;
  const pending = pendingMigrations(goal.plugins, stored);
  const hasModel = stored.fingerprint === fingerprintOf(goal.model);
  if (goal.mayChange) {
    const isAsLastTime = stored.madeWith === goal.madeWith && isDeepStrictEqual(stored.locales, goal.locales);
    return hasModel && pending.length === 0 && isAsLastTime;
  }
  if (hasModel && pending.length === 0) return true;
  const remedy = "run `masthead migrate` or `masthead start`";
  throw new SetupError(
    hasModel
      ? `This database, made with ${stored.madeWith}, has migrations pending. Pass the same flags, or ${remedy}.`
      : `This database holds another content model, made with ${stored.madeWith}. Pass the same flags, or ${remedy} to migrate it to this one.`,
  );
}

function refusal(plan: Plan, { message }: ObstacleError): ObstacleError {
  return new ObstacleError(
    [
      `The schemas ask for these changes:\n${formatPlan(plan)}`,
      `Stored data is in the way, so nothing was changed:\n${message}`,
      "Mend these documents under the previous schemas, or give a changed field a new name, which retires the old one with its data.",
    ].join("\n\n"),
  );
}

/**
 * Migrates inside the transaction `tx`, which holds the write lock. `run` carries out a plugin's
 * migrations; a rehearsal leaves them out, because it could not undo what they do outside the database.
 */
export async function migrateWithin(
  tx: Database,
  goal: Goal,
  run: (tx: Database, migrations: readonly Migration[]) => Promise<void> = runMigrations,
): Promise<Plan> {
  const stored = await readStoredState(tx);
  if (isCurrent(stored, goal)) return NO_CHANGE;
  const { model, plugins, locales, madeWith } = goal;
  const [defaultLocale] = locales;
  const pending = pendingMigrations(plugins, stored);
  const [early, late] = [pending.filter((one) => one.beforeModel), pending.filter((one) => !one.beforeModel)];

  await stopTallies(tx);
  await run(tx, early);
  const present = await stillPresent(tx, stored?.model ?? []);
  const transition = compareModels(present, describeModel(model), defaultLocale);
  const running = (migrations: Migration[]): Plan["changes"] =>
    migrations.map(({ name }) => ({ action: "run", summary: `Run the migration ${name}.` }));
  const ofModel = listChanges(transition, defaultLocale);
  const ofIndexes = listIndexChanges(stored?.indexes ?? {}, indexesOf(tablesOf(model), []));
  const plan = {
    isNew: !stored,
    changes: [...running(early), ...ofModel, ...ofIndexes, ...running(late)],
    notices: [...listNotices(transition, model), ...localeNotices(stored?.locales ?? locales, locales)],
  };

  const work = {
    db: tx,
    model: modelAfter(transition),
    transition,
    live: model,
    plugins,
    defaultLocale,
    rowsMayDiffer: early.length > 0,
    obstacles: [],
  };
  const onlyAdds = ofModel.every(({ action }) => action === "add");
  const generation = (stored?.generation ?? 0) + Number(!onlyAdds);
  const state = {
    format: FORMAT,
    generation,
    madeWith,
    fingerprint: fingerprintOf(model),
    locales: [...locales],
  };
  await applyTransition(work, stored?.indexes ?? {}, { ...state, ...hasRun(stored, pending) }).catch(
    (error: unknown) => {
      throw error instanceof ObstacleError ? refusal(plan, error) : error;
    },
  );
  await run(tx, late);
  await startTallies(tx, work.model);
  return plan;
}

/**
 * Brings the database into line with the model and the plugins, wholly or not at all, and answers what
 * it did. Of two processes that start at once, the second waits for the lock and finds nothing to do.
 */
export async function migrate(db: Database, goal: Goal): Promise<{ plan: Plan; generation: number }> {
  const stored = await readStoredState(db);
  if (stored && isCurrent(stored, goal)) return { plan: NO_CHANGE, generation: stored.generation };
  let hasLock = false;
  try {
    return await db.transaction(async (tx) => {
      hasLock = true;
      const plan = await migrateWithin(tx, goal);
      return { plan, generation: (await readStoredState(tx))?.generation ?? 0 };
    });
  } catch (error) {
    if (hasLock || !isLockedOut(error)) throw error;
    console.error("Waiting for another process, which may be migrating the database.");
    return migrate(db, goal);
  }
}
