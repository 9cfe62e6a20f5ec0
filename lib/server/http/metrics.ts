import { createHash, timingSafeEqual } from "node:crypto";
import type { RequestListener } from "node:http";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { listFailedJobs, systemActor, tallyOutbox, type Cms, type Context } from "@/lib/cms";
import { backupStatus } from "@/lib/transfer/backup";
import type { Answered } from "../log/lines";

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];
const METHODS = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]);

/** Labels come from short lists, so that no caller can add series. The rest is the website. */
const FACES = new Map(
  Object.entries({
    api: ["api", "v3", "v4"],
    graphql: ["graphql"],
    mcp: ["mcp"],
    studio: ["admin"],
    files: ["uploads", "_next"],
    realtime: ["socket.io"],
    monitoring: ["_health", "metrics"],
  }).flatMap(([face, folders]) => folders.map((folder) => [folder, face] as const)),
);

const STORED = {
  outbox_waiting: "Mail and webhooks that are still to be delivered.",
  outbox_failed: "Mail and webhooks that have been given up on.",
  failed_jobs: "Jobs whose last run failed.",
  last_backup_timestamp_seconds: "When the last good backup began, or 0.",
};

interface Metrics {
  count(answered: Answered): void;
  /** Answers `/metrics`, and leaves the rest to `next`. */
  before(next: RequestListener): RequestListener;
}

async function readStored(ctx: Context): Promise<Record<keyof typeof STORED, number>> {
  const [outbox, jobs, { lastSuccess }] = await Promise.all([
    tallyOutbox(ctx),
    listFailedJobs(ctx),
    backupStatus(ctx),
  ]);
  return {
    outbox_waiting: outbox.waiting,
    outbox_failed: outbox.failed,
    failed_jobs: jobs.length,
    last_backup_timestamp_seconds: lastSuccess ? Date.parse(lastSuccess.startedAt) / 1000 : 0,
  };
}

/** With the database away, these are left out rather than shown stale. */
async function databaseMetrics(cms: Cms | undefined): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, value: number): void =>
    new Gauge({ name: `masthead_${name}`, help, registers: [registry] }).set(value);
  const isHealthy = cms !== undefined && (await cms.findTrouble()) === undefined;
  gauge("healthy", "1 while /_health answers 204.", Number(isHealthy));
  const stored = isHealthy ? await readStored(cms.as(systemActor("metrics"))) : {};
  for (const [name, value] of Object.entries<number>(stored))
    gauge(name, STORED[name as keyof typeof STORED], value);
  return registry;
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** `current` is the engine, once it has started. */
export function startMetrics(token: string, current: () => Cms | undefined): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: "masthead_http_request_duration_seconds",
    help: "How long requests took to answer.",
    labelNames: ["face", "method", "status"],
    buckets: SECONDS,
    registers: [registry],
  });
  const scrape = async (): Promise<string> =>
    Registry.merge([registry, await databaseMetrics(current())]).metrics();

  return {
    count({ path, method, status, ms }) {
      const face = FACES.get(path.split("/", 2)[1] ?? "") ?? "website";
      durations.observe({ face, method: METHODS.has(method) ? method : "other", status }, ms / 1000);
    },
    before: (next) => (request, response) => {
      if (!/^\/metrics(\?|$)/.test(request.url ?? "")) return next(request, response);
      response.setHeader("Cache-Control", "no-store").setHeader("Content-Type", registry.contentType);
      const given = /^Bearer (.+)/i.exec(request.headers.authorization ?? "")?.[1] ?? "";
      if (!timingSafeEqual(digest(given), digest(token))) {
        response.writeHead(401, { "WWW-Authenticate": "Bearer" });
        return void response.end("This takes METRICS_TOKEN, in the header Authorization: Bearer.");
      }
      scrape().then(
        (text) => response.end(text),
        (error: unknown) => {
          console.error("The metrics could not be read:", error);
          response.writeHead(503).end("The metrics could not be read.");
        },
      );
    },
  };
}
