import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { browserLaunchOptions } from "../../lib/browser.mjs";
import { run } from "../../lib/run.mjs";
import { whenChanged } from "../../lib/when-changed.mjs";
import { freePort } from "../api/servers.mjs";
import { withSampleSite } from "./sample-site.mjs";

const FOLDER = "scripts/bench/pages/lighthouse";
const TARGET = 95;
const RUNS = Number(process.env.LIGHTHOUSE_RUNS ?? 3);
const TIMES = { "LCP ms": "largest-contentful-paint", "TBT ms": "total-blocking-time" };

async function loadLighthouse() {
  await whenChanged({ inputs: [`${FOLDER}/package-lock.json`], output: `${FOLDER}/node_modules` }, () =>
    run(`npm ci --prefix ${FOLDER} --ignore-scripts --no-audit --no-fund --loglevel=error`),
  );
  return (await import("./lighthouse/node_modules/lighthouse/core/index.js")).default;
}

/** With Lighthouse's defaults, which are a phone on slow 4G, in a new browser that reaches only 127.0.0.1. */
async function audit(lighthouse, url) {
  const [options, port] = [await browserLaunchOptions(), await freePort()];
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, `--remote-debugging-port=${port}`],
  });
  try {
    const { lhr } = await lighthouse(url, { hostname: "127.0.0.1", port, enableErrorReporting: false });
    if (lhr.runtimeError) throw new Error(`${url}: ${lhr.runtimeError.message}`);
    return lhr;
  } finally {
    await browser.close();
  }
}

function figuresOf({ categories, audits, environment }) {
  const scores = Object.values(categories).map(({ id, score }) => [id, Math.round(score * 100)]);
  const times = Object.entries(TIMES).map(([name, id]) => [name, Math.round(audits[id].numericValue)]);
  return {
    ...Object.fromEntries([...scores, ...times]),
    "CPU index": Math.round(environment.benchmarkIndex),
    met: scores.every(([, score]) => score >= TARGET),
  };
}

/** The run with the median performance. `LIGHTHOUSE_REPORTS` names a folder for its whole report. */
export async function measure() {
  const lighthouse = await loadLighthouse();
  return withSampleSite({}, async ({ url, article }) => {
    const rows = [];
    for (const [name, path] of Object.entries({ home: "/", article, shop: "/shop" })) {
      const reports = [];
      while (reports.length < RUNS) reports.push(await audit(lighthouse, url + path));
      reports.sort((a, b) => a.categories.performance.score - b.categories.performance.score);
      const median = reports[Math.floor(RUNS / 2)];
      const folder = process.env.LIGHTHOUSE_REPORTS;
      if (folder) writeFileSync(join(folder, `${name}.json`), JSON.stringify(median));
      rows.push({ name, ...figuresOf(median) });
    }
    return rows;
  });
}
