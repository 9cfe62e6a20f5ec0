import { seeded } from "./seeds.mjs";
import { startMasthead } from "./servers.mjs";
import { binPostsAfter, withDatabase } from "./sqlite.mjs";
import { measure, workloadsOf } from "./workloads.mjs";

const GROWTH = 10;

/** Milliseconds for each request, and for emptying a bin that holds a tenth of the posts. */
async function timesWith(posts, { seconds, requests }) {
  const { env, content } = await seeded("masthead", posts);
  const server = await startMasthead(env, content.token);
  const workloads = workloadsOf(server, content);
  const times = {};
  for (const name of requests)
    times[`${name}, ms`] = 1000 / (await measure(server, workloads, name, seconds)).perSecond;

  await withDatabase(env.DATA_DIR, (db) => binPostsAfter(db, posts * 0.9));
  // The server may have dropped the idle connections meanwhile, unheard.
  server.close();
  const start = performance.now();
  const { count } = (await server.send("DELETE", "/api/posts/bin/empty")).data;
  times["emptying the bin, ms a post"] = (performance.now() - start) / count;
  times["start, s"] = server.startSeconds;
  times["peak memory, MB"] = (await server.ask("usage")).peakMegabytes;
  await server.stop();
  return times;
}

export async function scale({ posts, ...options }) {
  const [small, large] = [await timesWith(posts, options), await timesWith(posts * GROWTH, options)];
  const rounded = (figure) => Number(figure.toPrecision(3));
  const row = (name) => ({
    [`${posts} posts`]: rounded(small[name]),
    [`${posts * GROWTH} posts`]: rounded(large[name]),
    times: rounded(large[name] / small[name]),
  });
  console.table(Object.fromEntries(Object.keys(small).map((name) => [name, row(name)])));
}
