import { execFile, fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { root } from "../../lib/run.mjs";
import { clientOf } from "./client.mjs";

// The installed command: a checkout's launcher would spend part of the start on checking the build.
export const LAUNCHER = join(root, "dist", "masthead.js");
const PROJECT = ["--project", join(import.meta.dirname, "project")];

/** No setting comes from the environment or from `.env`, so no real site's data is ever reached. */
function only(env) {
  return { env, cwd: env.DATA_DIR };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function start(script, args, env, token) {
  const port = await freePort();
  const client = clientOf(port, token);
  // Each request is logged, as by default, and that is part of what is measured.
  const logFile = join(env.DATA_DIR, "server.log");
  const log = openSync(logFile, "w");
  const began = performance.now();
  const child = fork(script, args, {
    ...only({ ...env, HOST: "127.0.0.1", PORT: port }),
    execArgv: ["--import", import.meta.resolve("./probe.mjs")],
    stdio: ["ignore", "ignore", log, "ipc"],
  });
  closeSync(log);
  const exited = once(child, "exit");
  while (!(await client.isHealthy())) {
    if (child.exitCode !== null) throw new Error(`${script} did not start:\n${readFileSync(logFile)}`);
    await sleep(20);
  }
  return {
    ...client,
    startSeconds: (performance.now() - began) / 1000,
    /** `question` is one that probe.mjs answers. */
    async ask(question) {
      child.send(question);
      return (await once(child, "message"))[0];
    },
    async stop() {
      client.close();
      child.kill();
      await exited;
    },
  };
}

/** Runs a `masthead` command on the benchmark's project, and answers what it printed. */
export async function masthead(args, env) {
  const { stdout } = await promisify(execFile)(process.execPath, [LAUNCHER, ...args, ...PROJECT], only(env));
  return stdout.trim();
}

export function startMasthead(env, token) {
  return start(LAUNCHER, ["start", ...PROJECT], { ...env, RESPONSE_CACHE: "off" }, token);
}

export function startCeiling(env) {
  return start(join(import.meta.dirname, "ceiling.mjs"), [], env);
}
