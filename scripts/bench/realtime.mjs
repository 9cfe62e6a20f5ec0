// Connects many listeners to a real server, edits an article, and times how long the last takes to hear.
// Usage: node scripts/bench/realtime.mjs [connections]
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { io } from "socket.io-client";
import { buildAll } from "../lib/prepare.mjs";
import { scratchSite } from "../lib/scratch-site.mjs";

const CONNECTIONS = Number(process.argv[2] ?? 5000);
const AT_ONCE = 100;
const ROUNDS = 10;

await buildAll();
const site = scratchSite();
const { child, url, stop } = await site.start();
const headers = site.authorize();

async function write(method, path, data) {
  const response = await fetch(`${url}/api/${path}`, { method, headers, body: JSON.stringify({ data }) });
  return (await response.json()).data;
}

async function residentKilobytes() {
  await sleep(5000);
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)]));
}

const heard = (socket, event) => new Promise((resolve) => socket.once(event, resolve));

const article = await write("POST", "articles", { name: "News", content: "Word. ".repeat(350) });
const before = await residentKilobytes();
const sockets = [];
while (sockets.length < CONNECTIONS) {
  const length = Math.min(AT_ONCE, CONNECTIONS - sockets.length);
  const batch = Array.from({ length }, () => io(url, { transports: ["websocket"], forceNew: true }));
  await Promise.all(batch.map((socket) => heard(socket, "connect")));
  sockets.push(...batch);
}
const perConnection = ((await residentKilobytes()) - before) / CONNECTIONS;

const times = [];
for (let round = 0; round < ROUNDS; round++) {
  const [updated, published] = ["article:update", "article:publish"].map((event) =>
    Promise.all(sockets.map((socket) => heard(socket, event))),
  );
  const start = performance.now();
  await write("PUT", `articles/${article.documentId}`, { excerpt: `Round ${round}` });
  await updated;
  times.push(Math.round(performance.now() - start));
  await published;
}

times.sort((a, b) => a - b);
console.log(`${CONNECTIONS} connections, ${perConnection.toFixed(1)} kB of resident memory each`);
console.log(
  `The last listener heard an update after ${times[ROUNDS / 2]} ms (median), ${times.at(-1)} ms at worst`,
);
for (const socket of sockets) socket.close();
await stop();
