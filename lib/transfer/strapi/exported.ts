import type { Dictionary } from "@/lib/cms";
import type { ImportOptions } from "../options";
import { asText, type Omission, type Remark } from "../source";
import type { Schemas } from "./schema";
import type { Stage } from "./stage/stage";

/** What an export of any version of Strapi says, in today's terms. Its entries and links are on the stage. */
export interface Exported {
  /** Such as "Strapi 4 export". */
  format: string;
  /** Without the fields that Strapi adds to every type. */
  schemas: Schemas;
  /** Strapi's own settings, by their keys in its core store. */
  settings: Map<string, unknown>;
  /** The folder that holds the uploaded files. */
  uploads: string | undefined;
  skipped: Omission[];
  refused: Omission[];
  remarks: (Remark & { origin: string })[];
}

export interface Workplace {
  stage: Stage;
  scratch: string;
  options: ImportOptions;
  /** Awaited for each line or document that is read. */
  surveyed?: () => Promise<void>;
}

/** Reads a whole export onto the stage, so that one that is damaged is found before anything is stored. */
export type StageExport = (path: string, workplace: Workplace) => Promise<Exported>;

export function defaultLocaleOf({ settings }: Pick<Exported, "settings">): string {
  return asText(settings.get("plugin_i18n_default_locale") ?? "en");
}

/** The value for `LOCALES`: Strapi's default, and then each other locale that has content. */
export async function localesOf(exported: Exported, stage: Stage): Promise<string[]> {
  const used = await stage.locales();
  return used.length > 0 ? [...new Set([defaultLocaleOf(exported), ...used])] : [];
}

export function memberSettingsOf({ settings }: Exported): Dictionary {
  return Object(settings.get("plugin_users-permissions_advanced"));
}
