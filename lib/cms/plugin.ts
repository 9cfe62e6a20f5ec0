import type { Actor } from "./access/actor";
import type { Grants } from "./access/rights";
import type { NamedRight } from "./access/role-rights";
import type { Context } from "./context";
import type { Database } from "./database/database";
import type { Sql } from "./database/sql";
import type { Documents } from "./documents/service";
import type { Layout } from "./layouts/layout";
import type { Courier } from "./outbox/messages";
import type { PagingRules } from "./query/parse-paging";
import type { ScalarType, SchemaSource } from "./schema/definition";
import type { Span } from "./revert/trail";
import type { ContentType } from "./schema/model";
import type { Dictionary } from "./values";

export type WriteAction =
  "create" | "update" | "publish" | "unpublish" | "discard" | "bin" | "restore" | "purge";

/** Why a save was made, where history tells it from others: the editor saved by itself, or restored a version. */
export type Occasion = "autosave" | "restore";

/** One action on one translation of a document. */
export interface DocumentEvent {
  action: WriteAction;
  uid: string;
  documentId: string;
  /** The translation's `id`. */
  entryId: number;
  /** Null on a type without locales. */
  locale: string | null;
  /** True if the action put a version live: a create or update that publishes does. */
  published: boolean;
  /** True if it took a live version down: unpublishing does, and binning may. */
  withdrawn: boolean;
  occasion?: Occasion | undefined;
  actor: Actor;
}

export interface PendingSave {
  uid: string;
  documentId: string;
  publishes: boolean;
  occasion?: Occasion | undefined;
  data: Dictionary;
  /** The draft's values before this save. */
  current: Readonly<Dictionary>;
}

/** Runs once on a database, in the order of its list. A released one never changes. */
export interface Migration {
  name: string;
  /** A project's own: as in Strapi, it runs before the schemas are applied, and may leave its list again. */
  beforeModel?: boolean;
  /** The engine adds `tx`: itself in the same transaction, as the system. */
  up(db: Database, tx?: Context): Promise<unknown>;
}

export interface TableColumn {
  table: string;
  column: string;
}

/** A column whose values are a type's uid, or start with it and a dot, as an action does. */
export type UidColumn = TableColumn;

/** Runs at start and then on its schedule, so that a server that was off catches up. */
export interface Job {
  name: string;
  cron: string;
  /** The server does not wait for its run at start, as it must not for one that depends on an outside service. */
  background?: boolean;
  /** Each server runs it. Otherwise one does, and another starts it over if that one dies. */
  everyServer?: boolean;
  run(ctx: Context, signal: AbortSignal): Promise<unknown>;
}

/** How the publication, the importer and a user's project extend the engine. */
export interface Plugin {
  name: string;
  contentTypes?: readonly SchemaSource[];
  components?: readonly SchemaSource[];
  /** The type that each custom field is stored as, by its uid. */
  customFields?: Record<string, ScalarType>;
  /** By uid and field. Each function gets the entry with all its scalars, and may be async. */
  virtualAttributes?: Record<string, Record<string, (entity: Dictionary) => unknown>>;
  /** How the studio shows its types until someone sets a layout, by uid. */
  layouts?: Record<string, Layout>;
  grants?: Grants;
  /** The action strings of its own routes, so that roles and tokens can be granted them. */
  permissions?: readonly string[];
  /** Its rights that are about no content type. They join the matrix of each role. */
  rights?: readonly NamedRight[];
  /** Its types that decide who may read what. A change to one outdates every cached answer. */
  rightsTypes?: readonly string[];
  /** What delivers its kinds of outbox message, by name. */
  couriers?: Record<string, Courier>;
  /** For tables that hold no documents. */
  migrations?: readonly Migration[];
  /** These follow a type that is renamed, and their rows go when it is pruned. */
  uidColumns?: readonly UidColumn[];
  /** These hold what `ctx.vault` has sealed, and follow `ENCRYPTION_KEY` when it is set or replaced. */
  sealedColumns?: readonly TableColumn[];
  jobs?: readonly Job[];
  paging?: Partial<PagingRules>;
  /** Stands in for the document service, for every caller, so as to act before and after each of its calls. */
  documents?(ctx: Context, type: ContentType): Documents;
  /** The paths at which a website shows these documents, so that links to them can be found in text. */
  pathsOf?(ctx: Context, uid: string, documentIds: readonly string[]): Promise<string[]>;
  /** Hears the paths that an imported document had on its old site. */
  adoptPaths?(tx: Context, uid: string, documentId: string, paths: readonly string[]): Promise<void>;
  /** Takes back what one actor did to a document's figures, such as stock, which history does not hold. */
  takeBackFigures?(tx: Context, uid: string, documentId: string, span: Span): Promise<void>;
  /** A subquery of the ids of the documents whose gated fields this caller may read. */
  opensGates?(ctx: Context, type: ContentType): Sql | undefined;
  /** Answers the data to save. It runs in the write's transaction, so throwing refuses the write. */
  beforeSave?(tx: Context, save: PendingSave): Dictionary | Promise<Dictionary>;
  /** Runs in the transaction that bins or unpublishes a translation, while that can still be read. */
  beforeRemoval?(tx: Context, event: DocumentEvent): Promise<void>;
  /** Runs last in the write's transaction. */
  afterWrite?(tx: Context, event: DocumentEvent): Promise<void>;
}
