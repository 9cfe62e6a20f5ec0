// Next.js reloads pages by itself; this restarts the server around it when `lib` changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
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
let running = Promise.resolve(launch());
let timer;

watch(join(root, "lib"), { recursive: true }, () => {
  clearTimeout(timer);
  timer = setTimeout(() => (running = running.then(stop).then(launch)), SETTLE_MS);
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => running.then(stop).then(() => process.exit()));
}
