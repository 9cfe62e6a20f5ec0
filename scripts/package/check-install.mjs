import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { browserLaunchOptions } from "../lib/browser.mjs";
import { inventory, measure, runIn, startIn } from "./installed.mjs";

const PASSWORD = "a long test password";
const MASTHEAD = ["npx", "--no", "--", "masthead"];

async function get(url, init) {
  const response = await fetch(url, init);
  assert.equal(response.status, 200, url);
  return response;
}

const asJson = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

async function checkFaces(url) {
  const { data } = await (await get(`${url}/api/articles?populate=cover&filters[cover][id][$gt]=0`)).json();
  for (const path of ["/", `/articles/${data[0].slug}`, "/shop", "/feed.xml", "/icon.svg", data[0].cover.url])
    await (await get(new URL(path, url).href)).arrayBuffer();
  const graph = await (await get(`${url}/graphql`, asJson({ query: "{ articles { name } }" }))).json();
  assert.ok(graph.data.articles.length > 0, "GraphQL lists the articles");
  const unsigned = await fetch(`${url}/api/webhooks/stripe`, asJson({}));
  assert.equal(unsigned.status, 400, "The webhook route refuses an unsigned event");
}

/** The studio's scripts load and run, the editor's too. */
async function checkStudio({ url, setupLink }) {
  const browser = await chromium.launch(await browserLaunchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(setupLink, { waitUntil: "networkidle" });
    await page.getByLabel("Name").fill("First Admin");
    await page.getByLabel("Email").fill("first@example.com");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await page.waitForURL((address) => !address.pathname.endsWith("/setup"));
    const { data } = await (await get(`${url}/api/articles`)).json();
    await page.goto(`${url}/admin/articles/${data[0].documentId}`);
    await page.locator("[contenteditable=true]").first().waitFor();
  } finally {
    await browser.close();
  }
}

/** Answers the sign-in token of a site's first member. */
async function register(url) {
  const member = { username: "reader", email: "reader@example.com", password: PASSWORD };
  return (await (await get(`${url}/api/auth/local/register`, asJson(member))).json()).jwt;
}

async function checkStarter(folder, otherSitesToken) {
  runIn(folder, ...MASTHEAD, "init");
  const settings = { DATA_DIR: join(folder, "starter-data") };
  const { url, stop } = await startIn(folder, ["npm", "run", "dev"], settings);
  try {
    await get(`${url}/`);
    assert.equal((await fetch(`${url}/api/events`)).status, 403, "The starter's type is served, and closed");
    const me = (token) => fetch(`${url}/api/users/me`, { headers: { Authorization: `Bearer ${token}` } });
    assert.equal((await me(await register(url))).status, 200);
    assert.equal((await me(otherSitesToken)).status, 401, "Two sites share no signing key");
  } finally {
    await stop();
  }
  assert.match(runIn(folder, ...MASTHEAD, "doctor"), /✓ SQLite is ready/);
}

/** The keys in a Next.js build are the same in every install, so nothing may rest on them. */
function checkBuildKeysAreUnused(folder) {
  const manifest = join(folder, "node_modules/masthead-cms/.next/server/server-reference-manifest.json");
  assert.deepEqual(JSON.parse(readFileSync(manifest, "utf8")).node, {}, "There are no server actions");
}

/** Installs `source` in a new folder, uses it as a person would, and answers the install's size. */
export async function checkInstall(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  runIn(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", source);
  const installed = inventory(folder);
  checkBuildKeysAreUnused(folder);

  const server = await startIn(folder, [...MASTHEAD, "start", "--demo"]);
  let token;
  try {
    await checkFaces(server.url);
    await checkStudio(server);
    token = await register(server.url);
  } finally {
    await server.stop();
  }
  await checkStarter(folder, token);
  runIn(folder, "node", "--input-type=module", "-e", 'import { createClient } from "masthead-cms/client"');

  assert.deepEqual(inventory(folder), installed, "Nothing is written inside node_modules");
  return measure(folder);
}
