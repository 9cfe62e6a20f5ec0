// Starts two servers on one PostgreSQL, and measures where the time of a request goes and how news travels.
// Usage, on Linux and with PostgreSQL on the same machine: DATABASE_URL=postgres://… node scripts/bench/servers.mjs
import { once } from "node:events";
import { readFileSync } from "node:fs";
import pg from "pg";
import { io } from "socket.io-client";
import { buildAll } from "../lib/prepare.mjs";
import { scratchSite } from "../lib/scratch-site.mjs";

const AT_ONCE = 8;
const SCHEMA = `bench_${process.pid}`;

if (!process.env.DATABASE_URL)
  throw new Error("Set DATABASE_URL. A schema is made in it, and dropped again.");
await buildAll();
const database = new pg.Client(process.env.DATABASE_URL);
await database.connect();
await database.query(`create schema ${SCHEMA}`);
const address = new URL(process.env.DATABASE_URL);
address.searchParams.set("options", `-c search_path=${SCHEMA}`);
address.searchParams.set("application_name", SCHEMA);
const site = scratchSite({ DATABASE_URL: address.href, RESPONSE_CACHE: "off", LOG_LEVEL: "warn" });
const servers = await Promise.all([site.start("--demo"), site.start("--demo")]);
const headers = site.authorize();

async function call({ url }, path, init) {
  const response = await fetch(url + path, init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.text();
}

const [article] = JSON.parse(await call(servers[0], "/api/articles?filters[kind]=post")).data;
const edit = (server) =>
  call(server, `/api/articles/${article.documentId}`, {
    method: "PUT",
    headers,
    body: JSON.stringify({ data: { excerpt: crypto.randomUUID() } }),
  });

/** Answers how many it did in a second. */
async function repeat(count, request) {
  const start = performance.now();
  let done = 0;
  const work = async () => {
    while (done++ < count) await request(done);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return (count / (performance.now() - start)) * 1000;
}

/** Processor time, unlike a rate, depends little on what else the machine is doing. */
function millisecondsUsed(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

async function usage() {
  const { rows } = await database.query("select pid from pg_stat_activity where application_name = $1", [
    SCHEMA,
  ]);
  return [[servers[0].child], rows].map((all) => new Map(all.map(({ pid }) => [pid, millisecondsUsed(pid)])));
}

async function reportCost(name, count, request) {
  await repeat(count, request);
  const before = await usage();
  await repeat(count, request);
  const [server, postgres] = (await usage()).map(
    (used, side) => [...used].reduce((sum, [pid, ms]) => sum + ms - (before[side].get(pid) ?? 0), 0) / count,
  );
  console.log(`${name}: ${server.toFixed(1)} ms in the server, ${postgres.toFixed(1)} ms in PostgreSQL`);
}

await reportCost("An article's page", 100, () => call(servers[0], `/articles/${article.slug}`));
await reportCost("A populated list", 300, () => call(servers[0], "/api/articles?populate=*"));
await reportCost("An edit that publishes", 100, () => edit(servers[0]));

await repeat(100, () => edit(servers[1]));
for (const count of [1, 2]) {
  const rate = await repeat(100, (turn) => edit(servers[turn % count]));
  console.log(`Edits a second through ${count} of the servers: ${rate.toFixed(0)}`);
}

const socket = io(servers[1].url, { transports: ["websocket"] });
await once(socket, "connect");
const delays = [];
for (let round = 0; round < 21; round++) {
  const heard = once(socket, "article:publish").then(() => performance.now());
  const answered = await edit(servers[0]).then(() => performance.now());
  delays.push((await heard) - answered);
}
console.log(
  `The other server's listener heard an edit ${delays.sort((a, b) => a - b)[10].toFixed(0)} ms later`,
);

socket.close();
await Promise.all(servers.map(({ stop }) => stop()));
await database.query(`drop schema ${SCHEMA} cascade`).finally(() => database.end());
