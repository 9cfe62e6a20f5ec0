import type { Database } from "../database/database";
import { SetupError } from "../errors";
import type { Migration, Plugin } from "../plugin";
import { fromNewerRelease, type StoredState } from "./stored-state";

type Ledger = Pick<StoredState, "migrations" | "projectMigrations">;

/** The migrations that have yet to run, each named with its plugin. Refuses a database from a newer release. */
export function pendingMigrations(plugins: readonly Plugin[], stored: Ledger | null): Migration[] {
  const all = plugins.flatMap(({ name, migrations = [] }) =>
    migrations.map((migration) => ({ ...migration, name: `${name}/${migration.name}` })),
  );
  const { migrations = [], projectMigrations = [] } = stored ?? {};
  // An older branch of a project lacks the newer files, and that is harmless. An older release is not.
  const isUnknown = (name: string): boolean =>
    plugins.some((plugin) => name.startsWith(`${plugin.name}/`)) && !all.some((known) => known.name === name);
  if (migrations.some(isUnknown)) throw fromNewerRelease();
  return all.filter(({ name }) => !migrations.includes(name) && !projectMigrations.includes(name));
}

/** The record of migrations once `pending` have run too. */
export function hasRun(stored: Ledger | null, pending: readonly Migration[]): Ledger {
  const names = (ofProject: boolean): string[] =>
    pending.filter(({ beforeModel = false }) => beforeModel === ofProject).map(({ name }) => name);
  return {
    migrations: [...(stored?.migrations ?? []), ...names(false)],
    projectMigrations: [...(stored?.projectMigrations ?? []), ...names(true)],
  };
}

export async function runMigrations(tx: Database, migrations: readonly Migration[]): Promise<void> {
  for (const { name, up } of migrations) {
    try {
      await up(tx);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new SetupError(`The migration ${name} failed, so nothing was changed: ${reason}`, { cause });
    }
  }
}
