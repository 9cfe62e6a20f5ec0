import { join } from "node:path";
import { cdn } from "@/lib/cdn";
import { layouts, mailer, NameClashError, SetupError, type Plugin } from "@/lib/cms";
import { members } from "@/lib/members";
import { publication } from "@/lib/publication";
import { shop, shopTypes } from "@/lib/shop";
import type { Project } from "@/lib/strapi";
import { transfer } from "@/lib/transfer";
import { backups, type BackedUpSite } from "@/lib/transfer/backup";
import { webhooks } from "@/lib/webhooks";
import manifest from "@/package.json";
import type { Settings } from "../settings";
import { defaultProject } from "./default-project";
import type { ModelFlags } from "./open-site";

/** What a backup must know of a site, besides its engine. */
export function backedUpBeside(dataDir: string): Omit<BackedUpSite, "ctx"> {
  return { release: manifest.version, builtProject: defaultProject(dataDir) };
}

export interface LoadedPlugins {
  /** The built-in plugins as a project's `register` leaves them, and the project's own. */
  plugins: Plugin[];
  /** The built-in plugins as they were before. */
  builtIn: Plugin[];
}

export async function loadPlugins(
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

export function explainClash(error: unknown): unknown {
  const clashesWithBuiltIn =
    error instanceof NameClashError &&
    [...(publication.contentTypes ?? []), ...shopTypes].some(({ origin }) => error.origins.includes(origin));
  if (!clashesWithBuiltIn) return error;
  return new SetupError(`${error.message} Add --headless to load only the project's types.`);
}
