// Filling a server takes minutes, so each filled folder is kept, and every run works on a copy of it.
import { existsSync, rmSync } from "node:fs";
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { masthead, startCeiling, startMasthead } from "./servers.mjs";
import { fill } from "./workloads.mjs";

const KEPT = join(tmpdir(), "masthead-bench-seeds");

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

async function makeSeed(folder, kind, posts) {
  console.error(`Filling ${kind} with ${posts} posts, which are kept in ${folder}.`);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const server = await starters[kind]({ DATA_DIR: folder });
  const content = await fill(server, posts).finally(server.stop);
  await writeFile(join(folder, "content.json"), JSON.stringify({ ...content, token: server.token }));
}

/** Answers the settings for a server of this `kind` that holds `posts` posts, and what `fill` said of them. */
export async function seeded(kind, posts) {
  const seed = join(KEPT, `${kind}-${posts}`);
  if (!existsSync(join(seed, "content.json"))) await makeSeed(seed, kind, posts);
  // A seed may be older than the engine.
  if (kind === "masthead") await masthead(["migrate"], { DATA_DIR: seed });
  const env = { DATA_DIR: await scratchFolder() };
  await cp(seed, env.DATA_DIR, { recursive: true });
  return { env, content: JSON.parse(await readFile(join(seed, "content.json"), "utf8")) };
}
