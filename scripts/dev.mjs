// Next.js reloads pages by itself; this restarts the server around it when `lib` changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { installDependencies } from "./lib/prepare.mjs";
import { root } from "./lib/run.mjs";

const SETTLE_MS = 200;
const command = [join(root, "scripts", "masthead.mjs"), "dev", "--demo", ...process.argv.slice(2)];
const launch = () => spawn(process.execPath, command, { stdio: "inherit" });

async function stop(server) {
  if (server.kill()) await once(server, "exit");
}

await installDependencies();
const first = launch();
// A later start may fail over a half-made edit, which the next one mends. The first has no such hope.
first.once("exit", (code) => first.killed || process.exit(code ?? 1));
let running = Promise.resolve(first);
let timer;
let watchers = [];

// Folder by folder, because on Linux a recursive watch loses sight of a file that is saved by a rename.
function watchLib() {
  const lib = join(root, "lib");
  const folders = readdirSync(lib, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ parentPath, name }) => join(parentPath, name));
  for (const watcher of watchers) watcher.close();
  watchers = [lib, ...folders].map((folder) => watch(folder, restartSoon));
}

function restartSoon(_event, name) {
  if (name?.startsWith(".") || name?.endsWith(".test.ts")) return;
  clearTimeout(timer);
  timer = setTimeout(() => {
    watchLib();
    running = running.then(stop).then(launch);
  }, SETTLE_MS);
}

watchLib();

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => running.then(stop).then(() => process.exit()));
}
