import http from "node:http";
import { forSeconds, repeat } from "../api/client.mjs";
import { withSampleSite } from "./sample-site.mjs";

const TARGET = 2000;
const ROUNDS = 3;
const SECONDS = 2;

function get(url, agent) {
  return new Promise((resolve, reject) => {
    const request = http.get(url, { agent, headers: { "Accept-Encoding": "gzip" } }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${response.statusCode} ${url}`));
      response.on("end", resolve).resume();
    });
    request.on("error", reject);
  });
}

/** The median round, after one to warm up. */
async function rateOf(site, path) {
  const agent = new http.Agent({ keepAlive: true });
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const before = await site.ask("usage");
    const { count, perSecond, p99 } = await repeat(() => get(site.url + path, agent), forSeconds(SECONDS));
    const after = await site.ask("usage");
    rounds.push({
      "a second": Math.round(perSecond),
      "p99 ms": Number(p99.toFixed(1)),
      "CPU µs each": Math.round((after.cpuMicroseconds - before.cpuMicroseconds) / count),
    });
  }
  agent.destroy();
  return rounds.slice(1).sort((a, b) => a["a second"] - b["a second"])[Math.floor(ROUNDS / 2)];
}

export async function measure() {
  const rows = [];
  for (const RESPONSE_CACHE of ["on", "off"]) {
    await withSampleSite({ RESPONSE_CACHE }, async (site) => {
      const page = await rateOf(site, site.article);
      const verdict = RESPONSE_CACHE === "on" && { target: TARGET, met: page["a second"] >= TARGET };
      rows.push({ name: `article page, cache ${RESPONSE_CACHE}`, ...page, ...verdict });
      rows.push({
        name: `API list, cache ${RESPONSE_CACHE}`,
        ...(await rateOf(site, "/api/articles?populate=*")),
      });
    });
  }
  return rows;
}
