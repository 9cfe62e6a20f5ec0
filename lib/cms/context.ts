import type { Actor } from "./access/actor";
import type { SessionRules } from "./access/sessions";
import type { Freshness } from "./cache/freshness";
import type { Database } from "./database/database";
import type { Documents } from "./documents/service";
import type { Fetcher } from "./fetcher/fetcher";
import type { FileStore } from "./media/file-store";
import type { Outbox } from "./outbox/outbox";
import type { DocumentEvent, Plugin } from "./plugin";
import type { SlowQueries } from "./query/slow-queries";
import type { Model } from "./schema/model";
import type { Vault } from "./vault/vault";

export interface EngineSettings {
  /** The first is the default. */
  locales: readonly [string, ...string[]];
  binRetentionDays: number;
  /** How many versions that never went live a translation keeps; 0 keeps all. */
  historyMaxVersions: number;
  /** 0 keeps entries for ever. */
  auditRetentionDays: number;
  sessions: SessionRules;
}

/** What every context of one engine shares. */
export interface Engine {
  /** Tells its writes from those of other processes. */
  readonly engineId: string;
  readonly model: Model;
  readonly settings: EngineSettings;
  readonly plugins: readonly Plugin[];
  readonly files: FileStore;
  readonly fetcher: Fetcher;
  readonly freshness: Freshness;
  readonly slowQueries: SlowQueries;
  readonly outbox: Outbox;
  readonly vault: Vault;
  readonly listeners: Set<(event: DocumentEvent) => unknown>;
  now(): Date;
  /** Runs `work` on a copy of the database and the files, which is then thrown away. No event or message leaves it. */
  rehearse<Result>(actor: Actor, work: (copy: Context) => Promise<Result>): Promise<Result>;
}

/** The engine in the hands of one actor, inside a transaction or outside any. */
export interface Context extends Engine {
  readonly actor: Actor;
  readonly db: Database;
  documents(uid: string): Documents;
  /** The same transaction, for another actor. */
  as(actor: Actor): Context;
  /** Everything done through `tx` is stored together or not at all. Use only `tx` inside. */
  transaction<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>;
}
