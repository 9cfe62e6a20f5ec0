import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { systemActor, type Actor } from "./access/actor";
import { staffPlugin } from "./access/plugin";
import { forgetExpiredCredentials } from "./access/sessions";
import { audit } from "./audit/plugin";
import { purgeExpired } from "./bin/retention";
import { tagChanges } from "./cache/changes";
import { trackFreshness } from "./cache/freshness";
import { cluster } from "./cluster/plugin";
import type { Context, Engine, EngineSettings } from "./context";
import type { Database } from "./database/database";
import { Documents } from "./documents/service";
import type { Network } from "./fetcher/destination";
import { guardedFetcher } from "./fetcher/fetcher";
import { watchHealth, type HealthCheck } from "./health";
import { history } from "./history/plugin";
import { jobFailures } from "./job-failures";
import { fileSchema } from "./media/file-schema";
import { localFileStore } from "./media/file-store";
import { mediaPlugin } from "./media/plugin";
import type { S3Settings } from "./media/s3-client";
import { s3FileStore } from "./media/s3-file-store";
import { openOutbox, sweepOutbox } from "./outbox/outbox";
import type { DocumentEvent, Plugin } from "./plugin";
import { onCopy } from "./rehearsal";
import { watchSlowQueries, type QueryLimits } from "./query/slow-queries";
import { review } from "./review/plugin";
import { scheduling } from "./schedule/plugin";
import { buildModel } from "./schema/build-model";
import type { Model } from "./schema/model";
import { guardWrites } from "./storage/guard-writes";
import { maintain, type MaintainOptions, type Outcome } from "./storage/maintain";
import { migrate, type MigrateOptions } from "./storage/migrate";
import { copyDatabase, openDatabase, type Location } from "./storage/open-database";
import type { Plan } from "./storage/plan/plan";
import { systemMigrations } from "./storage/system-tables";
import { sealStoredSecrets } from "./vault/seal-stored-secrets";
import { openVault } from "./vault/vault";

export interface CmsOptions extends EngineSettings, Location {
  plugins: readonly Plugin[];
  migration: MigrateOptions;
  queryLimits?: QueryLimits;
  network?: Network;
  /** Without it, uploads are kept in the data folder. */
  s3?: S3Settings | undefined;
  /** The newest first. */
  encryptionKeys?: readonly string[];
  now?: () => Date;
}

export interface Cms {
  readonly model: Model;
  /** What opening it changed in the database. */
  readonly migrated: Plan;
  as(actor: Actor): Context;
  /** Hears each action once, after its commit. Answers a function that stops listening. */
  onEvent(listener: (event: DocumentEvent) => unknown): () => void;
  findTrouble: HealthCheck;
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
  jobs: [purgeExpired, forgetExpiredCredentials, sealStoredSecrets, sweepOutbox],
};

function createContext(engine: Engine, db: Database, actor: Actor): Context {
  const ctx: Context = {
    actor,
    db,
    as: (other) => createContext(engine, db, other),
    transaction: (work) => db.transaction((tx) => work(createContext(engine, tx, actor))),
    documents(uid) {
      const type = engine.model.types.get(uid);
      if (!type) throw new Error(`There is no content type ${uid}.`);
      const plugin = engine.plugins.find(({ documents }) => documents);
      return plugin?.documents?.(ctx, type) ?? new Documents(ctx, type);
    },
    // Last, because V8 is slow to add members to what began as a copy, and each request makes a context.
    ...engine,
  };
  return ctx;
}

/** A plugin may bring a schema of its own for files, with more fields. */
function withCore(plugins: readonly Plugin[]): Plugin[] {
  const hasFiles = plugins.some(({ contentTypes }) =>
    contentTypes?.some(({ uid }) => uid === fileSchema.uid),
  );
  return [
    hasFiles ? { ...core, contentTypes: [] } : core,
    staffPlugin,
    mediaPlugin,
    history,
    review,
    scheduling,
    audit,
    jobFailures,
    tagChanges,
    cluster,
    ...plugins,
  ];
}

/** The model that these plugins make, with no database. */
export function modelOf(plugins: readonly Plugin[]): Model {
  return buildModel(withCore(plugins));
}

async function openEngine(options: CmsOptions, { create = true } = {}) {
  const {
    dataDir,
    locales,
    binRetentionDays,
    historyMaxVersions,
    auditRetentionDays,
    sessions,
    now = () => new Date(),
  } = options;
  const model = modelOf(options.plugins);
  const db = await openDatabase(options, { create });
  const uploads = join(dataDir, "uploads");
  const engine: Engine = {
    engineId: randomUUID(),
    model,
    plugins: withCore(options.plugins),
    files: options.s3 ? s3FileStore(options.s3, uploads) : localFileStore(uploads),
    fetcher: guardedFetcher(options.network ?? { privateHosts: [] }),
    now,
    settings: { locales, binRetentionDays, historyMaxVersions, auditRetentionDays, sessions },
    freshness: trackFreshness(db),
    slowQueries: watchSlowQueries(options.queryLimits),
    vault: openVault(options.encryptionKeys ?? []),
    listeners: new Set(),
    outbox: openOutbox(() => createContext(engine, db, systemActor("outbox"))),
    rehearse: (actor, work) =>
      onCopy({ engine, db, goal, location: options }, (other, copy) =>
        work(createContext(other, copy, actor)),
      ),
  };
  const plugins = engine.plugins.map((plugin) => ({
    ...plugin,
    migrations: plugin.migrations?.map((migration) => ({
      ...migration,
      up: (tx: Database) => migration.up(tx, createContext(engine, tx, systemActor("migration"))),
    })),
  }));
  const goal = { ...options.migration, model, plugins, locales };
  return { engine, db, goal, close: () => engine.outbox.close().then(db.close) };
}

/** Builds the model from the plugins' schemas, opens the database and brings it up to date. */
export async function openCms(options: CmsOptions): Promise<Cms> {
  const { engine, db, goal, close } = await openEngine(options);
  const { plan, generation } = await migrate(db, goal).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  const guarded = guardWrites(db, generation);
  return {
    model: engine.model,
    migrated: plan,
    findTrouble: watchHealth(db, generation),
    as: (actor) => createContext(engine, guarded, actor),
    onEvent(listener) {
      engine.listeners.add(listener);
      return () => void engine.listeners.delete(listener);
    },
    close,
  };
}

/** Runs `work` on the database as it is, whatever model that holds, so `work` must not ask for documents. */
export async function withUnmigrated<Result>(
  options: CmsOptions,
  { create }: { create: boolean },
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const { engine, db, goal, close } = await openEngine(options, { create });
  // The goal's migrations are bound to the engine, as they must be to run.
  return work(createContext({ ...engine, plugins: goal.plugins }, db, systemActor("cli"))).finally(close);
}

/** Migrates and closes again: for a dry run, or to prune afterwards. */
export async function migrateCms(options: CmsOptions, task: MaintainOptions): Promise<Outcome> {
  const { db, goal, close } = await openEngine(options, { create: !task.dryRun });
  return maintain(db, goal, task, (tx) => copyDatabase(tx, options, "before-prune", goal.plugins)).finally(
    close,
  );
}
