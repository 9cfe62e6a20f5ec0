import { execFile, fork, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { withoutOwnSettings } from "../../lib/testing/own-settings";
import { quickFolder } from "../../lib/testing/quick-folder";
import { whenRunning } from "../../scripts/lib/when-running.mjs";

const root = join(import.meta.dirname, "../..");
const launcher = join(root, "scripts", "masthead.mjs");
// The installed command. The launcher would check the build again each time.
const installed = join(root, "dist", "masthead.js");
/** A site sees no setting but those that its test gives. */
const bare = { ...withoutOwnSettings(), PATH: process.env.PATH, NODE_ENV: "production" };

export type Server = Awaited<ReturnType<typeof startServer>>;
export type Host = ReturnType<typeof createHost>;

/** A new data folder, and the settings that use it. */
async function newSite(settings: object) {
  const dataDir = await mkdtemp(join(quickFolder, "masthead-"));
  const env = { ...bare, DATA_DIR: dataDir, PORT: "0", ...settings };
  return {
    dataDir,
    env,
    remove: () => rm(dataDir, { recursive: true, force: true }),
    /** Runs a `masthead` command on this site's data, and answers its standard output. */
    async masthead(args: string[], extraEnv = {}) {
      const options = { cwd: root, env: { ...env, ...extraEnv } };
      return (await promisify(execFile)(process.execPath, [installed, ...args], options)).stdout.trim();
    },
  };
}

/** Starts the production build as a person would, on a free port and a new database. */
export async function startServer({ flags = [] as string[], settings = {} } = {}) {
  const { dataDir, env, masthead, remove } = await newSite(settings);
  const child = spawn(process.execPath, [launcher, "start", ...flags], { cwd: root, env });
  const { url, setupLink } = await whenRunning(child);

  const modelFlags = flags.filter((flag) => flag !== "--demo");
  return {
    url,
    dataDir,
    setupLink,
    masthead,
    /** The quickest way to run a command that must succeed. */
    arrange: (args: string[], extraEnv = {}) => masthead([...args, ...modelFlags], extraEnv),
    async stop() {
      if (child.kill()) await once(child, "exit");
      await remove();
    },
  };
}

function forkHost() {
  const child = fork(join(import.meta.dirname, "host.mjs"), {
    cwd: root,
    env: bare,
    execArgv: ["--max-semi-space-size=64"],
    silent: true,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const died = once(child, "close").then(() => Promise.reject(new Error(`The server stopped:\n${output}`)));
  died.catch(() => undefined);
  const reply = async () => (await Promise.race([once(child, "message"), died]))[0].result;

  let turn = reply();
  return {
    ask: (task: string, input = {}) => (turn = turn.then(() => child.send({ task, ...input })).then(reply)),
    end: () => child.kill(),
  };
}

/** Like `startServer`, but each site takes its turn in one warm process. */
export function createHost() {
  let host: ReturnType<typeof forkHost> | undefined;
  return {
    async startServer({ demo = false, dev = false, settings = {} }): Promise<Server> {
      const { ask } = (host ??= forkHost());
      const { dataDir, env, masthead, remove } = await newSite(settings);
      return {
        ...(await ask("start", { env, demo, dev })),
        dataDir,
        masthead,
        arrange: (args, extraEnv = {}) => ask("command", { args, env: extraEnv }),
        stop: () => ask("stop").finally(remove),
      };
    },
    end: () => void host?.end(),
  };
}
