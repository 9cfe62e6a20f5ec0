import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LAUNCHER, start } from "../api/servers.mjs";

/** Runs `work` against a new server with the sample content. `article` is the path of its newest free post. */
export async function withSampleSite(settings, work) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), "masthead-bench-"));
  const env = { DATA_DIR, RESPONSE_CACHE: "on", ...settings };
  const server = await start(LAUNCHER, ["start", "--demo"], env);
  try {
    const newest = async (isFree) => {
      const query = `filters[kind]=post&filters[price][$null]=${isFree}&filters[cover][id][$notNull]=true&sort=date:desc`;
      const { data } = await server.send("GET", `/api/articles?${query}`);
      return `/articles/${data[0].slug}`;
    };
    return await work({ ...server, env, article: await newest(true), paidArticle: await newest(false) });
  } finally {
    await server.stop();
    rmSync(DATA_DIR, { recursive: true });
  }
}
