import type { Database } from "../database/database";
import { insertInto, sql } from "../database/sql";
import { SetupError } from "../errors";
import type { StoredModel } from "./stored-model";

/** Rises with each release that lays data out in a way that earlier ones would misread. */
export const FORMAT = 1;

export interface Index {
  table: string;
  statement: string;
}

export interface StoredState {
  format: number;
  /** Rises with each migration after which a process on the earlier model would write wrongly. */
  generation: number;
  /** The command-line flags that loaded the model. */
  madeWith: string;
  /** A digest of the model as the schemas last gave it. */
  fingerprint: string;
  locales: string[];
  /** The migrations that have run: the release's own, and a project's. */
  migrations: string[];
  projectMigrations: string[];
  model: StoredModel;
  indexes: Record<string, Index>;
}

export function fromNewerRelease(): SetupError {
  return new SetupError(
    "This database was written by a newer release of Masthead, and was left untouched. Upgrade to open it.",
  );
}

export async function readStoredState(db: Database): Promise<StoredState | null> {
  if (!(await db.get(db.dialect.hasTable("masthead_model")))) return null;
  const row = await db.get<{ state: string }>(sql`select state from masthead_model`);
  const state = row ? (JSON.parse(row.state) as StoredState) : null;
  if (state?.format === FORMAT) return state;
  if (state && state.format > FORMAT) throw fromNewerRelease();
  throw new SetupError("The table masthead_model does not describe this database in any released format.");
}

function hasRetired(model: StoredModel): boolean {
  return model.some(
    ({ retired, fields }) =>
      retired ||
      fields.some((field) => field.retired || (field.kind === "items" && field.retiredComponents[0])),
  );
}

export async function writeStoredState(db: Database, state: StoredState): Promise<void> {
  await db.run(
    sql`create table if not exists masthead_model (
    generation integer not null, has_retired integer not null, state text not null)`,
  );
  await db.run(sql`delete from masthead_model`);
  await db.run(
    insertInto("masthead_model", {
      generation: state.generation,
      has_retired: Number(hasRetired(state.model)),
      state: JSON.stringify(state),
    }),
  );
}

const modelsByTransaction = new WeakMap<Database, StoredModel | null>();

/**
 * The stored model, or null if it has no retired type or field. It is read once in each transaction
 * rather than at start, because another process may prune at any time.
 */
export async function modelWithRetired(tx: Database): Promise<StoredModel | null> {
  if (!modelsByTransaction.has(tx)) {
    const row = await tx.get<{ state: string }>(sql`select state from masthead_model where has_retired = 1`);
    modelsByTransaction.set(tx, row ? (JSON.parse(row.state) as StoredState).model : null);
  }
  return modelsByTransaction.get(tx) ?? null;
}
