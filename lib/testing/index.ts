import { onTestFinished } from "vitest";
import { createApiToken, systemActor, type Cms, type Context, type DocumentEvent } from "@/lib/cms";
import { parseSettings } from "@/lib/server/settings";
import { openSite, type ModelFlags, type Site } from "@/lib/server/site/open-site";
import { callerWith, ORIGIN, signedInAs, type Caller } from "./caller";
import { migratedFolder } from "./migrated-folder";
import { storageSettings } from "./storage";

export { collection, restaurantModel, temporaryFolder, writeProject } from "./project";
export { storageSettings, type Caller };

export interface TestSite {
  cms: Cms;
  api: Awaited<ReturnType<Site["startApi"]>>;
  /** The engine as the system actor. */
  ctx: Context;
  dataDir: string;
  /** HTTP with a full-access token. */
  http: Caller;
  anonymous: Caller;
  /** HTTP as a new member of staff. */
  signIn(role: string, name?: string): Promise<Caller>;
  events: DocumentEvent[];
  /** Moves the engine's clock forward. */
  passDays(days: number): void;
}

interface Options extends ModelFlags {
  settings?: Record<string, string>;
  /** Opens an earlier site's data again. */
  dataDir?: string;
}

/** A real engine and API on a new database, closed and removed when the test ends. */
export async function createTestSite(options: Options = {}): Promise<TestSite> {
  const dataDir = options.dataDir ?? (await migratedFolder(options, options.settings));
  let daysPassed = 0;
  const now = (): Date => new Date(Date.now() + daysPassed * 24 * 60 * 60 * 1000);
  const cms = await openSite(
    // On a busy machine, any query may be slow.
    parseSettings({ SLOW_QUERY_MS: "60000", ...options.settings, ...(await storageSettings(dataDir)) }),
    options,
    {
      mayMigrate: true,
      now,
      // No test asks a real name server, or is sent anywhere but to its own mocks.
      resolve: async (host) => (host.endsWith(".test") ? ["127.0.0.1"] : []),
    },
  );
  onTestFinished(cms.close);

  const api = await cms.startApi(ORIGIN);
  const ctx = cms.as(systemActor("test"));
  const token = await createApiToken(ctx, { name: `Tests ${crypto.randomUUID()}`, type: "full-access" });
  const events: DocumentEvent[] = [];
  cms.onEvent((event) => events.push(event));
  return {
    cms,
    api,
    ctx,
    dataDir,
    events,
    http: callerWith(api, { Authorization: `Bearer ${token}` }),
    anonymous: callerWith(api, {}),
    signIn: (role, name = role) => signedInAs(api, ctx, { role, name }),
    passDays: (days) => void (daysPassed += days),
  };
}
