import { createReadStream } from "node:fs";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { seeded } from "./seeds.mjs";
import { startMasthead } from "./servers.mjs";
import { binPostsAfter, withDatabase } from "./sqlite.mjs";
import { measure, workloadsOf } from "./workloads.mjs";

const GROWTH = 10;

async function startWith(posts) {
  const { env, content } = await seeded("masthead", posts);
  const server = await startMasthead(env, content.token);
  return { posts, env, server, workloads: workloadsOf(server, content) };
}

/** Some machines drop an idle file from their cache within a minute, and the larger site would then measure the disk. */
function bringIntoCache({ env }) {
  return finished(createReadStream(join(env.DATA_DIR, "masthead.db"), { highWaterMark: 2 ** 22 }).resume());
}

/** Milliseconds for each post of a bin that holds a tenth of them. */
async function emptyBin({ posts, env, server }) {
  await withDatabase(env.DATA_DIR, (db) => binPostsAfter(db, posts * 0.9));
  // The server may have dropped the idle connections meanwhile, unheard.
  server.close();
  await bringIntoCache({ env });
  const start = performance.now();
  const { count } = (await server.send("DELETE", "/api/posts/bin/empty")).data;
  return (performance.now() - start) / count;
}

export async function scale({ posts, seconds, requests }) {
  const sites = [await startWith(posts), await startWith(posts * GROWTH)];
  const ofEach = async (figure) => [await figure(sites[0]), await figure(sites[1])];
  const figures = {};
  for (const name of requests) {
    await ofEach(bringIntoCache);
    figures[`${name}, ms`] = (await measure(sites, name, seconds)).map(({ perSecond }) => 1000 / perSecond);
  }
  figures["emptying the bin, ms a post"] = await ofEach(emptyBin);
  figures["start, s"] = await ofEach(({ server }) => server.startSeconds);
  figures["peak memory, MB"] = await ofEach(async ({ server }) => (await server.ask("usage")).peakMegabytes);
  await ofEach(({ server }) => server.stop());

  const rounded = (figure) => Number(figure.toPrecision(3));
  const row = ([small, large]) => ({
    [`${posts} posts`]: rounded(small),
    [`${posts * GROWTH} posts`]: rounded(large),
    times: rounded(large / small),
  });
  console.table(Object.fromEntries(Object.entries(figures).map(([name, pair]) => [name, row(pair)])));
}
