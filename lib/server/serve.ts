import { formatPlan, issueSetupToken, markChanged, SITE_TAG, startJobs, systemActor } from "@/lib/cms";
import { movedTo } from "@/lib/publication";
import { provideRuntime } from "@/lib/runtime/handover";
import { hostShop, WEBHOOK_PATH } from "@/lib/shop";
import { createDispatcher, dispatchUpgrade, type Faces } from "./http/dispatch";
import { drain, listen } from "./http/listen";
import { passingOnOutages } from "./http/outages";
import { openLog } from "./log/log";
import { withRequestLog } from "./log/requests";
import { startPages } from "./pages";
import { cachePages } from "./pages/page-cache";
import { pageReads } from "./pages/page-tags";
import { publicUrlOf, type Settings } from "./settings";
import { startDevelopment } from "./site/development";
import { openSite, type ModelFlags, type Site } from "./site/open-site";
import { addSamplesIfEmpty } from "./site/samples";

export interface ServeOptions extends ModelFlags {
  dev: boolean;
  demo?: boolean | undefined;
}

export interface RunningServer {
  url: string;
  /** Null once the site has staff. */
  setupLink: string | null;
  stop(): Promise<void>;
}

export async function serve(
  settings: Settings,
  options: ServeOptions,
  openPages = startPages,
): Promise<RunningServer> {
  const headless = options.headless === true;
  let faces: Faces | undefined;
  const metrics = settings.metricsToken
    ? (await import("./http/metrics")).startMetrics(settings.metricsToken, () => faces && cms)
    : undefined;
  // The port is taken first, so that a second server fails before it touches the data.
  const { server, port } = await listen(settings);
  const url = publicUrlOf(settings, port);
  const localUrl = publicUrlOf({ ...settings, publicUrl: undefined }, port);
  const dispatch = createDispatcher(() => faces, settings);
  server.on(
    "request",
    withRequestLog(
      metrics?.before(dispatch) ?? dispatch,
      openLog(settings.log),
      () => faces !== undefined,
      metrics?.count,
    ),
  );
  server.on("upgrade", (request, socket, head) => dispatchUpgrade(faces, settings, request, socket, head));

  async function open(): Promise<Site> {
    const opened = await openSite(settings, options, { mayMigrate: true });
    const changes = opened.migrated.isNew ? "" : formatPlan(opened.migrated);
    if (changes) console.log(`Migrated the database:\n${changes}`);
    return opened;
  }

  let cms: Site = await open();
  if (options.demo && !headless) await addSamplesIfEmpty(cms.as(systemActor("sample")));
  const pages = await openPages({ dev: options.dev, hostname: settings.host, port });
  const setupToken = await issueSetupToken(cms.as(systemActor("start")));

  /** Answers a function that retires this engine. */
  async function mount(engine: Site): Promise<() => Promise<void>> {
    const api = await engine.startApi(url, development?.builder);
    await api.realtime.hearOtherProcesses();
    const system = engine.as(systemActor("job"));
    hostShop(system, { publicUrl: url, postWebhook: (request) => fetch(localUrl + WEBHOOK_PATH, request) });
    // The release, the settings or the model may be new.
    await system.transaction((tx) => markChanged(tx, SITE_TAG));
    const jobs = startJobs(system);
    await jobs.caughtUp;
    provideRuntime({
      ...pageReads(passingOnOutages(api.fetch)),
      stripeWebhook: api.stripeWebhook,
      publicUrl: url,
      locale: settings.locales[0],
      headless,
    });
    // In development, a page also changes with its source.
    const pageCache = settings.responseCache && !options.dev ? cachePages(system) : undefined;
    faces = {
      api,
      pages,
      pageCache,
      findTrouble: engine.findTrouble,
      movedTo: async (path) => (headless ? null : movedTo(system, path)),
    };
    return () => jobs.stop().then(engine.close);
  }

  async function reload(): Promise<void> {
    const next = await open();
    const retirePrevious = retire;
    retire = await mount(next).catch(async (error: unknown) => {
      await next.close();
      throw error;
    });
    cms = next;
    await retirePrevious();
  }

  const development = options.dev ? startDevelopment(settings, options, { site: () => cms, reload }) : null;
  let retire = await mount(cms);
  return {
    url,
    setupLink: setupToken && `${url}/admin/setup?token=${setupToken}`,
    async stop() {
      await Promise.all([drain(server), faces?.api.realtime.close()]);
      await development?.stop();
      await Promise.all([retire(), pages.close()]);
    },
  };
}
