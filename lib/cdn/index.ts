import {
  authorizeAdmin,
  changesAfter,
  CmsError,
  markChanged,
  recordAudit,
  SITE_TAG,
  type Context,
  type Plugin,
} from "@/lib/cms";
import { TAGS_PER_PURGE, type CloudflareSettings } from "./cloudflare";
import { createProgressTable, readProgress } from "./progress";
import { purgeChanges } from "./purge-changes";

export type { CloudflareSettings };

interface CdnPlugin extends Plugin {
  cloudflare: CloudflareSettings | undefined;
}

interface CdnStatus {
  zoneId: string;
  cacheSeconds: number;
  purgedAt: string | null;
  /** The tags of the next purge. */
  waiting: string[];
  failure: { reason: string; retryAt: string } | null;
}

/** Tells Cloudflare which tags have changed. Only a server does, so a command needs none of these settings. */
export function cdn(cloudflare: CloudflareSettings | undefined): CdnPlugin {
  return {
    name: "cdn",
    cloudflare,
    migrations: [{ name: "progress", up: createProgressTable }],
    jobs: cloudflare && [
      {
        name: "purge-cdn",
        cron: "* * * * * *",
        background: true,
        run: (ctx) => purgeChanges(ctx, cloudflare),
      },
    ],
  };
}

function settingsOf({ plugins }: Context): CloudflareSettings | undefined {
  return plugins.find((plugin): plugin is CdnPlugin => "cloudflare" in plugin)?.cloudflare;
}

/** Null unless Cloudflare is set up. */
export async function describeCdn(ctx: Context): Promise<CdnStatus | null> {
  authorizeAdmin(ctx);
  const settings = settingsOf(ctx);
  if (!settings) return null;
  const { purged_through, purged_at, last_error, not_before } = await readProgress(ctx);
  return {
    zoneId: settings.zoneId,
    cacheSeconds: settings.cacheSeconds,
    purgedAt: purged_at,
    waiting: (await changesAfter(ctx, purged_through, TAGS_PER_PURGE)).map(({ tag }) => tag),
    failure: last_error ? { reason: last_error, retryAt: not_before } : null,
  };
}

/** Adds every page and API answer to the next purge: for after a change that went round the engine. */
export async function purgeSite(ctx: Context): Promise<void> {
  authorizeAdmin(ctx);
  if (!settingsOf(ctx)) throw new CmsError("ConflictError", "Cloudflare is not set up.");
  await ctx.transaction(async (tx) => {
    await markChanged(tx, SITE_TAG);
    await recordAudit(tx, { action: "cdn.purge" });
  });
}
