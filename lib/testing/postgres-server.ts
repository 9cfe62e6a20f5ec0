import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { quickFolder } from "./quick-folder";

const ON_LOOPBACK = ["listen_addresses=127.0.0.1", "unix_socket_directories="];
const THROWAWAY = [
  "fsync=off",
  "full_page_writes=off",
  "wal_level=minimal",
  "max_wal_senders=0",
  "jit=off",
  "autovacuum=off",
  // Copying or dropping a database looks through all of them.
  "shared_buffers=32MB",
];
// A default collation that is not by code point, as on most servers, so that tests notice if we lean on it.
const LOCALE = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"];

interface PostgresServer {
  url: string;
  /** Cuts every connection, and keeps the data for the next `start`. */
  stop(): Promise<void>;
  start(): Promise<void>;
  remove(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** PostgreSQL refuses to run as root. */
function plainUser(): { uid: number; gid: number } | undefined {
  const idOf = (kind: string): number => Number(execFileSync("id", [kind, "nobody"]));
  return process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
}

/** Starts a real server on a free port. `programs` is the folder of `initdb`, which vitest.config.ts finds. */
export async function startPostgresServer(
  programs = process.env.POSTGRES_PROGRAMS,
  { durable = false } = {},
): Promise<PostgresServer> {
  const folder = await mkdtemp(join(durable ? tmpdir() : quickFolder, "masthead-postgres-"));
  const user = plainUser();
  if (user) await chown(folder, user.uid, user.gid);
  async function run(program: string, ...args: string[]): Promise<void> {
    await promisify(execFile)(join(programs ?? "", program), ["-D", "data", ...args], {
      cwd: folder,
      ...user,
    });
  }

  const [port, password] = [await freePort(), crypto.randomUUID()];
  const settings = [`port=${port}`, ...ON_LOOPBACK, ...(durable ? [] : THROWAWAY)].map(
    (setting) => `-c ${setting}`,
  );
  const start = (): Promise<void> => run("pg_ctl", "start", "-l", "log", "-o", settings.join(" "));
  const stop = (): Promise<void> => run("pg_ctl", "stop", "-m", "fast");
  await writeFile(join(folder, "password"), password);
  // By default, each of the tests' thousands of connections would begin with a slow hash.
  await run("initdb", "-U", "postgres", "-A", "md5", "--pwfile=password", "--no-sync", ...LOCALE);
  await start();
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    start,
    stop,
    async remove() {
      // It may be stopped already.
      await stop().catch(() => undefined);
      await rm(folder, { recursive: true, force: true });
    },
  };
}
