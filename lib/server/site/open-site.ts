import { join } from "node:path";
import { createApi, type Api } from "@/lib/api";
import { realtimeCors } from "@/lib/api/cors";
import type { Realtime } from "@/lib/api/realtime";
import type { TypeBuilder } from "@/lib/builder";
import { cdn } from "@/lib/cdn";
import {
  layouts,
  mailer,
  migrateCms,
  modelOf,
  NameClashError,
  openCms,
  SetupError,
  systemActor,
  withUnmigrated,
  type Cms,
  type CmsOptions,
  type Context,
  type MaintainOptions,
  type Model,
  type Network,
  type Outcome,
  type Plugin,
} from "@/lib/cms";
import { members, prepareMembers } from "@/lib/members";
import { publication } from "@/lib/publication";
import { shop, shopTypes } from "@/lib/shop";
import type { Project } from "@/lib/strapi";
import { transfer } from "@/lib/transfer";
import { backups } from "@/lib/transfer/backup";
import { webhooks } from "@/lib/webhooks";
import { loadSettings, parseSettings, type Settings } from "../settings";
import { backedUpBeside } from "../settings/backup";
import { withDefaultProject } from "./default-project";

/** The flags that choose a model, which every command takes. */
export interface ModelFlags {
  /** An absolute path. */
  project?: string | undefined;
  headless?: boolean | undefined;
}

interface OpenOptions {
  /** Only `start`, `dev` and `migrate` may change the model of an existing database. */
  mayMigrate: boolean;
  now?: () => Date;
  resolve?: Network["resolve"];
}

interface LoadedPlugins {
  /** The built-in plugins as a project's `register` leaves them, and the project's own. */
  plugins: Plugin[];
  /** The built-in plugins as they were before. */
  builtIn: Plugin[];
}

export interface Site extends Cms, LoadedPlugins {
  /** What migrating to the model of other plugins would do. */
  rehearse(plugins: readonly Plugin[]): Promise<Outcome>;
  /** Runs the project's `bootstrap` and, unless told not to, starts its cron tasks, which only a server should. */
  startApi(
    publicUrl: string,
    builder?: TypeBuilder,
    options?: { cron: boolean },
  ): Promise<Api & { realtime: Realtime }>;
}

async function loadPlugins(
  {
    dataDir,
    backups: backupSettings,
    smtpUrl,
    mailFrom,
    members: overrides,
    shop: shopSettings,
    cloudflare,
  }: Settings,
  { project: folder, headless }: ModelFlags,
): Promise<LoadedPlugins & { project: Project | undefined }> {
  if (headless && !folder)
    throw new SetupError("--headless loads only a project's types, so it needs --project DIR.");
  // A site without a project never loads what runs one.
  const project = folder ? new (await import("@/lib/strapi")).Project(folder) : undefined;
  const builtIn = [
    mailer({ smtpUrl, from: mailFrom, folder: join(dataDir, "mail") }),
    members({ dataDir, overrides, options: project?.configOf("users-permissions") }),
    layouts,
    transfer,
    backups(backupSettings, backedUpBeside(dataDir)),
    ...(headless ? [] : [publication, shop(shopSettings)]),
    webhooks(project?.webhookConfig()),
    cdn(cloudflare),
  ];
  return { project, builtIn, plugins: (await project?.register(builtIn)) ?? builtIn };
}

function spelledOut({ project, headless }: ModelFlags): string {
  return project
    ? `--project ${project}${headless ? " --headless" : ""}`
    : "neither --project nor --headless";
}

function explainClash(error: unknown): unknown {
  const clashesWithBuiltIn =
    error instanceof NameClashError &&
    [...(publication.contentTypes ?? []), ...shopTypes].some(({ origin }) => error.origins.includes(origin));
  if (!clashesWithBuiltIn) return error;
  return new SetupError(`${error.message} Add --headless to load only the project's types.`);
}

function optionsFor(
  settings: Settings,
  flags: ModelFlags,
  { mayMigrate, now, resolve }: OpenOptions,
): Omit<CmsOptions, "plugins"> {
  const { dataDir, databaseUrl, locales, binRetentionDays, historyMaxVersions, auditRetentionDays } =
    settings;
  const migration = { mayChange: mayMigrate, madeWith: spelledOut(flags) };
  return {
    dataDir,
    databaseUrl,
    locales,
    binRetentionDays,
    historyMaxVersions,
    auditRetentionDays,
    migration,
    sessions: settings.sessions,
    queryLimits: settings.queryLimits,
    s3: settings.s3,
    encryptionKeys: settings.encryptionKeys,
    network: { privateHosts: settings.privateHosts, resolve },
    now,
  };
}

export async function openSite(settings: Settings, flags: ModelFlags, options: OpenOptions): Promise<Site> {
  try {
    const { plugins, builtIn, project } = await loadPlugins(settings, withDefaultProject(settings, flags));
    const engineOptions = optionsFor(settings, flags, options);
    const cms = await openCms({ ...engineOptions, plugins });
    await prepareMembers(cms.as(systemActor("start"))).catch(async (error: unknown) => {
      await cms.close();
      throw error;
    });
    project?.attach(cms);
    let realtime: Realtime | undefined;
    return {
      ...cms,
      plugins,
      builtIn,
      rehearse: (others) => migrateCms({ ...engineOptions, plugins: others }, { dryRun: true }),
      async startApi(publicUrl, builder, starting) {
        const { startRealtime } = await import("@/lib/api/realtime");
        const { corsOrigins } = settings;
        const given = project?.realtimeOptions();
        const serverOptions = {
          ...given?.serverOptions,
          ...(corsOrigins && realtimeCors(corsOrigins, publicUrl)),
        };
        // A project's `bootstrap` may use realtime, which needs the API only once someone connects.
        realtime = startRealtime(cms, () => api, publicUrl, { ...given, serverOptions });
        const api = createApi(cms, {
          publicUrl,
          corsOrigins,
          responseCache: settings.responseCache,
          builder,
          extension: await project?.start(realtime, starting),
        });
        return { ...api, realtime };
      },
      async close() {
        await realtime?.close();
        await project?.stop();
        await cms.close();
      },
    };
  } catch (error) {
    throw explainClash(error);
  }
}

/** Migrates to the model that `openSite` would have, and starts nothing. */
export async function migrateSite(settings: Settings, flags: ModelFlags & MaintainOptions): Promise<Outcome> {
  try {
    const { plugins } = await loadPlugins(settings, withDefaultProject(settings, flags));
    return await migrateCms({ ...optionsFor(settings, flags, { mayMigrate: true }), plugins }, flags);
  } catch (error) {
    throw explainClash(error);
  }
}

/** Loads no project and looks at no schema, so that it works on a site whose project is broken or elsewhere. */
export async function withStorage<Result>(
  settings: Settings,
  { create }: { create: boolean },
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const { plugins } = await loadPlugins(settings, {});
  return withUnmigrated({ ...optionsFor(settings, {}, { mayMigrate: false }), plugins }, { create }, work);
}

/** The model that `openSite` would have, with no database. No setting bears on it. */
export async function loadModel(flags: ModelFlags): Promise<Model> {
  try {
    return modelOf((await loadPlugins(parseSettings({}), flags)).plugins);
  } catch (error) {
    throw explainClash(error);
  }
}

/** Runs a command's work as the system, beside a running server or without one. */
export async function withSite<Result>(
  flags: ModelFlags,
  via: string,
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const cms = await openSite(loadSettings(), flags, { mayMigrate: false });
  try {
    return await work(cms.as(systemActor(via)));
  } finally {
    await cms.close();
  }
}
