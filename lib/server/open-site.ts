import { join } from "node:path";
import {
  mailer,
  migrateCms,
  modelOf,
  NameClashError,
  openCms,
  SetupError,
  systemActor,
  type Cms,
  type CmsOptions,
  type Context,
  type MaintainOptions,
  type Model,
  type Outcome,
  type Plugin,
} from "@/lib/cms";
import { members, prepareMembers } from "@/lib/members";
import { publication } from "@/lib/publication";
import { transfer } from "@/lib/transfer";
import { loadProject } from "./load-project";
import { loadSettings, parseSettings, type Settings } from "./settings";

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
}

function pluginsFor(settings: Settings, { project, headless }: ModelFlags): Plugin[] {
  if (headless && !project)
    throw new SetupError("--headless loads only a project's types, so it needs --project DIR.");
  const { dataDir, smtpUrl, mailFrom } = settings;
  return [
    mailer({ smtpUrl, from: mailFrom, folder: join(dataDir, "mail") }),
    members({ dataDir, overrides: settings.members }),
    transfer,
    ...(headless ? [] : [publication]),
    ...(project ? [loadProject(project)] : []),
  ];
}

function spelledOut({ project, headless }: ModelFlags): string {
  return project
    ? `--project ${project}${headless ? " --headless" : ""}`
    : "neither --project nor --headless";
}

function explainClash(error: unknown): unknown {
  const clashesWithBuiltIn =
    error instanceof NameClashError &&
    publication.contentTypes?.some(({ origin }) => error.origins.includes(origin));
  if (!clashesWithBuiltIn) return error;
  return new SetupError(`${error.message} Add --headless to load only the project's types.`);
}

function optionsFor(settings: Settings, flags: ModelFlags, { mayMigrate, now }: OpenOptions): CmsOptions {
  const { dataDir, databaseUrl, locales, binRetentionDays } = settings;
  const migration = { mayChange: mayMigrate, madeWith: spelledOut(flags) };
  const plugins = pluginsFor(settings, flags);
  return { dataDir, databaseUrl, locales, binRetentionDays, migration, now, plugins };
}

export async function openSite(settings: Settings, flags: ModelFlags, options: OpenOptions): Promise<Cms> {
  try {
    const cms = await openCms(optionsFor(settings, flags, options));
    await prepareMembers(cms.as(systemActor("start"))).catch(async (error: unknown) => {
      await cms.close();
      throw error;
    });
    return cms;
  } catch (error) {
    throw explainClash(error);
  }
}

/** Migrates to the model that `openSite` would have, and starts nothing. */
export async function migrateSite(settings: Settings, flags: ModelFlags & MaintainOptions): Promise<Outcome> {
  try {
    return await migrateCms(optionsFor(settings, flags, { mayMigrate: true }), flags);
  } catch (error) {
    throw explainClash(error);
  }
}

/** The model that `openSite` would have, with no database. No setting bears on it. */
export async function loadModel(flags: ModelFlags): Promise<Model> {
  try {
    return modelOf(pluginsFor(parseSettings({}), flags));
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
