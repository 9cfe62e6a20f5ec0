import { join } from "node:path";
import { systemActor, type Actor } from "./access/actor";
import { forgetExpiredCredentials } from "./access/sessions";
import { purgeExpired } from "./bin/retention";
import type { Context, Engine, EngineSettings } from "./context";
import type { Database } from "./database/database";
import { Documents } from "./documents/service";
import { fileSchema } from "./media/file-schema";
import { localFileStore } from "./media/file-store";
import { openOutbox, sweepOutbox } from "./outbox/outbox";
import type { DocumentEvent, Plugin } from "./plugin";
import { buildModel } from "./schema/build-model";
import type { Model } from "./schema/model";
import { maintain, type MaintainOptions, type Outcome } from "./storage/maintain";
import { migrate, type MigrateOptions } from "./storage/migrate";
import { copyDatabase, openDatabase, type Location } from "./storage/open-database";
import type { Plan } from "./storage/plan/plan";
import { systemMigrations } from "./storage/system-tables";

export interface CmsOptions extends EngineSettings, Location {
  plugins: readonly Plugin[];
  migration: MigrateOptions;
  now?: () => Date;
}

export interface Cms {
  readonly model: Model;
  /** What opening it changed in the database. */
  readonly migrated: Plan;
  as(actor: Actor): Context;
  /** Hears each action once, after its commit. Answers a function that stops listening. */
  onEvent(listener: (event: DocumentEvent) => unknown): () => void;
  close(): Promise<void>;
}

const core: Plugin = {
  name: "core",
  contentTypes: [fileSchema],
  migrations: systemMigrations,
  uidColumns: [
    { table: "masthead_versions", column: "type" },
    { table: "masthead_token_actions", column: "action" },
  ],
  jobs: [purgeExpired, forgetExpiredCredentials, sweepOutbox],
};

function createContext(engine: Engine, db: Database, actor: Actor): Context {
  const ctx: Context = {
    ...engine,
    actor,
    db,
    as: (other) => createContext(engine, db, other),
    transaction: (work) => db.transaction((tx) => work(createContext(engine, tx, actor))),
    documents(uid) {
      const type = engine.model.types.get(uid);
      if (!type) throw new Error(`There is no content type ${uid}.`);
      return new Documents(ctx, type);
    },
  };
  return ctx;
}

/** The model that these plugins make, with no database. */
export function modelOf(plugins: readonly Plugin[]): Model {
  return buildModel([core, ...plugins]);
}

/** Builds the model from the plugins' schemas, opens the database and brings it up to date. */
export async function openCms({
  dataDir,
  migration,
  now = () => new Date(),
  ...options
}: CmsOptions): Promise<Cms> {
  const plugins = [core, ...options.plugins];
  const model = buildModel(plugins);

  const { databaseUrl, locales, binRetentionDays } = options;
  const db = await openDatabase({ dataDir, databaseUrl });
  const migrated = await migrate(db, { ...migration, model, plugins, locales }).catch(
    async (error: unknown) => {
      await db.close();
      throw error;
    },
  );

  const files = localFileStore(join(dataDir, "uploads"));
  const engine: Engine = {
    model,
    plugins,
    files,
    now,
    settings: { locales, binRetentionDays },
    listeners: new Set(),
    outbox: openOutbox(() => createContext(engine, db, systemActor("outbox"))),
  };
  return {
    model,
    migrated,
    as: (actor) => createContext(engine, db, actor),
    onEvent(listener) {
      engine.listeners.add(listener);
      return () => void engine.listeners.delete(listener);
    },
    close: () => engine.outbox.close().then(db.close),
  };
}

/** Migrates without starting an engine: for a dry run, or to prune afterwards. */
export async function migrateCms(options: CmsOptions, task: MaintainOptions): Promise<Outcome> {
  const plugins = [core, ...options.plugins];
  const goal = { ...options.migration, model: buildModel(plugins), plugins, locales: options.locales };
  const db = await openDatabase(options, { create: !task.dryRun });
  return maintain(db, goal, task, (tx) => copyDatabase(tx, options, "before-prune")).finally(db.close);
}
