import { existsSync } from "node:fs";
import { systemActor, type Context } from "@/lib/cms";
import { loadSettings, type Settings } from "../settings";
import { openSite, type ModelFlags } from "../site/open-site";

/** Reads the settings where the command began, and moves to the folder from which a project's code names its files. */
export async function enterSite({ project }: ModelFlags): Promise<Settings> {
  const settings = loadSettings(project ? (await import("@/lib/strapi")).addressSettings(project) : {});
  if (project && existsSync(project)) process.chdir(project);
  return settings;
}

/** Runs a command's work as the system, beside a running server or without one. */
export async function withSite<Result>(
  flags: ModelFlags,
  via: string,
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const cms = await openSite(await enterSite(flags), flags, { mayMigrate: false });
  try {
    return await work(cms.as(systemActor(via)));
  } finally {
    await cms.close();
  }
}
