import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { browserLaunchOptions } from "../../lib/browser.mjs";
import { LAUNCHER } from "../api/servers.mjs";
import { withSampleSite } from "./sample-site.mjs";

async function signIn({ url, env }, context) {
  const data = { email: "editor@example.com", password: randomUUID() };
  execFileSync(process.execPath, [LAUNCHER, "user", "create", "--email", data.email, "--role", "admin"], {
    cwd: env.DATA_DIR,
    env: { ...env, MASTHEAD_PASSWORD: data.password },
  });
  await context.request.post(`${url}/api/_staff/session`, { data, failOnStatusCode: true });
}

/** Every script file that a browser with an empty cache fetches before the network falls idle. */
async function weigh(context, url, target) {
  const page = await context.newPage();
  const bodies = [];
  page.on("response", (answer) => answer.request().resourceType() === "script" && bodies.push(answer.body()));
  await page.goto(url, { waitUntil: "networkidle" });
  if (page.url() !== url) throw new Error(`${url} led to ${page.url()}.`);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  return {
    files: bodies.length,
    "kB gzipped": Math.round(bytes / 100) / 10,
    target,
    met: bytes <= target * 1000,
  };
}

export function measure() {
  return withSampleSite({}, async (site) => {
    const browser = await chromium.launch(await browserLaunchOptions());
    try {
      const [reader, editor] = [await browser.newContext(), await browser.newContext()];
      await signIn(site, editor);
      return [
        { name: "article", ...(await weigh(reader, site.url + site.article, 150)) },
        { name: "paid article", ...(await weigh(reader, site.url + site.paidArticle, 150)) },
        { name: "studio's list", ...(await weigh(editor, `${site.url}/admin/articles`, 250)) },
      ];
    } finally {
      await browser.close();
    }
  });
}
