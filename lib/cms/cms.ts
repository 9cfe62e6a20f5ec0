import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { systemActor, type Actor } from "./access/actor";
import { forgetExpiredCredentials } from "./access/sessions";
import { purgeExpired } from "./bin/retention";
import type { Context, Engine, EngineSettings } from "./context";
import type { Database } from "./database/database";
import { openSqlite } from "./database/sqlite";
import { Documents } from "./documents/service";
import { fileSchema } from "./media/file-schema";
import { localFileStore } from "./media/file-store";
import { openOutbox, sweepOutbox } from "./outbox/outbox";
import type { DocumentEvent, Plugin } from "./plugin";
import { buildModel } from "./schema/build-model";
import type { Model } from "./schema/model";
import { migrate, type MigrateOptions } from "./storage/migrate";
import { systemMigrations } from "./storage/system-tables";

export interface CmsOptions extends EngineSettings {
  dataDir: string;
  /** A `postgres://` address. Without one, the data is in SQLite under `dataDir`. */
  databaseUrl?: string | undefined;
  plugins: readonly Plugin[];
  migration: MigrateOptions;
  now?: () => Date;
}

export interface Cms {
  readonly model: Model;
  as(actor: Actor): Context;
  /** Hears each action once, after its commit. Answers a function that stops listening. */
  onEvent(listener: (event: DocumentEvent) => unknown): () => void;
  close(): Promise<void>;
}

const core: Plugin = {
  name: "core",
  contentTypes: [fileSchema],
  migrations: systemMigrations,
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

  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const db = options.databaseUrl
    ? await (await import("./database/postgres")).openPostgres(options.databaseUrl)
    : openSqlite(join(dataDir, "masthead.db"));
  await migrate(db, model, plugins, migration).catch(async (error: unknown) => {
    await db.close();
    throw error;
  });

  const { locales, binRetentionDays } = options;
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
    as: (actor) => createContext(engine, db, actor),
    onEvent(listener) {
      engine.listeners.add(listener);
      return () => void engine.listeners.delete(listener);
    },
    close: () => engine.outbox.close().then(db.close),
  };
}
