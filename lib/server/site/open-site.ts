import { createApi, type Api } from "@/lib/api";
import { realtimeCors } from "@/lib/api/cors";
import type { Realtime } from "@/lib/api/realtime";
import type { TypeBuilder } from "@/lib/builder";
import {
  migrateCms,
  modelOf,
  openCms,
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
import { prepareMembers } from "@/lib/members";
import { parseSettings, type Settings } from "../settings";
import { withDefaultProject } from "./default-project";
import { explainClash, loadPlugins, type LoadedPlugins } from "./plugins";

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

function spelledOut({ project, headless }: ModelFlags): string {
  return project
    ? `--project ${project}${headless ? " --headless" : ""}`
    : "neither --project nor --headless";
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
