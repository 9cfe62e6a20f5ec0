import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { postgresFolder } from "../../lib/programs.mjs";
import { root } from "../../lib/run.mjs";
import { scratchFolder, seeded } from "./seeds.mjs";
import { masthead, startMasthead } from "./servers.mjs";
import { measure, workloadsOf } from "./workloads.mjs";

/** The tests' server, but on disk and with PostgreSQL's own settings, so that it syncs every commit. */
async function startPostgres() {
  const { build } = await import("esbuild");
  const outfile = join(await scratchFolder(), "server.mjs");
  const entryPoints = [join(root, "lib/testing/postgres-server.ts")];
  await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
  const { startPostgresServer } = await import(pathToFileURL(outfile));
  return startPostgresServer(await postgresFolder(), { durable: true });
}

/** A database that has just been filled lacks the statistics that it would gather within a minute or two. */
async function analyze(connectionString) {
  const client = new (await import("pg")).default.Client({ connectionString });
  await client.connect();
  await client.query("vacuum analyze").finally(() => client.end());
}

/** The seed reaches PostgreSQL by a backup. */
export async function postgres({ posts, seconds, requests }) {
  const { env: ofSqlite, content } = await seeded("masthead", posts);
  const backup = join(ofSqlite.DATA_DIR, "seed.tar.gz");
  await masthead(["backup", backup], ofSqlite);
  const database = await startPostgres();
  try {
    const env = { DATA_DIR: await scratchFolder(), DATABASE_URL: database.url };
    await masthead(["restore", backup], env);
    await analyze(database.url);
    const server = await startMasthead(env, content.token);
    const workloads = workloadsOf(server, content);
    const rows = {};
    for (const name of requests) {
      const [{ perSecond, p99 }] = await measure([{ server, workloads }], name, seconds);
      rows[name] = { "a second": Math.round(perSecond), "p99 ms": Number(p99.toFixed(1)) };
    }
    console.table(rows);
    const { peakMegabytes } = await server.ask("usage");
    console.log(`Start: ${server.startSeconds.toFixed(2)} s. Peak memory: ${peakMegabytes} MB.`);
    await server.stop();
  } finally {
    await database.remove();
  }
}
