import type { Context } from "@/lib/cms";

/** Where a site's things are. Only the database, files and plugins of `ctx` are used, never its model. */
export interface BackedUpSite {
  ctx: Context;
  /** The version of Masthead that is running. */
  release: string;
  /** The folder that the type builder writes schemas into, unless a project is named. */
  builtProject: string;
}
