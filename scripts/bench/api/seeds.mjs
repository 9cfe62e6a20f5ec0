// Filling a server takes minutes, so each filled folder is kept, and every run works on a copy of it.
import { existsSync, rmSync } from "node:fs";
import { cp, mkdir, mkdtemp, open, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { masthead, startCeiling, startMasthead } from "./servers.mjs";
import { multiplyPosts, withDatabase } from "./sqlite.mjs";
import { fill } from "./workloads.mjs";

const KEPT = join(tmpdir(), "masthead-bench-seeds");
/** A larger seed for Masthead is made of copies of these. */
const MOST_WRITTEN = 10_000;

const starters = {
  ceiling: startCeiling,
  async masthead(env) {
    const token = await masthead(["token", "create", "--name", "bench", "--type", "full-access"], env);
    return startMasthead(env, token);
  },
};

/** It is removed when the benchmark ends. */
export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), "masthead-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function write(folder, kind, posts) {
  await mkdir(folder, { recursive: true });
  const server = await starters[kind]({ DATA_DIR: folder });
  return { ...(await fill(server, posts).finally(server.stop)), token: server.token };
}

async function multiply(folder, kind, posts) {
  const smaller = await seedOf(kind, MOST_WRITTEN);
  await cp(smaller.folder, folder, { recursive: true, filter: (path) => !path.endsWith("content.json") });
  await withDatabase(folder, (db) => multiplyPosts(db, MOST_WRITTEN, posts));
  return { ...smaller.content, posts };
}

async function seedOf(kind, posts) {
  const folder = join(KEPT, `${kind}-${posts}`);
  const record = join(folder, "content.json");
  if (!existsSync(record)) {
    console.error(`Filling ${kind} with ${posts} posts, which are kept in ${folder}.`);
    await rm(folder, { recursive: true, force: true });
    const make = kind === "masthead" && posts > MOST_WRITTEN ? multiply : write;
    await writeFile(record, JSON.stringify(await make(folder, kind, posts)));
  }
  // A seed may be older than the engine.
  if (kind === "masthead") await masthead(["migrate"], { DATA_DIR: folder });
  return { folder, content: JSON.parse(await readFile(record, "utf8")) };
}

/** Answers the settings for a server of this `kind` that holds `posts` posts, and what `fill` said of them. */
export async function seeded(kind, posts) {
  const { folder, content } = await seedOf(kind, posts);
  const env = { DATA_DIR: await scratchFolder() };
  await cp(folder, env.DATA_DIR, { recursive: true });
  // Or the first commits would wait for the whole copy to reach the disk.
  const database = await open(join(env.DATA_DIR, `${kind}.db`), "r+");
  await database.sync().finally(() => database.close());
  return { env, content };
}
