import { parseSettings } from "@/lib/server/settings";
import { migrateSite, type ModelFlags } from "@/lib/server/site/open-site";
import { restaurantModel, temporaryFolder } from "./project";
import { makeTemplate, type Template } from "./storage";

const templates = new Map<string, Promise<Template>>();

/**
 * A new data folder. Migrating would take longer than most tests do, so the database of a model that many tests
 * share is migrated once and then copied. It has never been opened as a site, so it holds no secret yet.
 */
export async function migratedFolder(
  { project, headless }: ModelFlags,
  { LOCALES, DATABASE_URL }: Record<string, string> = {},
): Promise<string> {
  const folder = await temporaryFolder();
  if (DATABASE_URL || (project && project !== restaurantModel.project)) return folder;
  const key = JSON.stringify([project, headless, LOCALES]);
  const template =
    templates.get(key) ??
    makeTemplate((storage) => migrateSite(parseSettings({ ...storage, LOCALES }), { project, headless }));
  templates.set(key, template);
  const copyInto = await template;
  await copyInto(folder);
  return folder;
}
