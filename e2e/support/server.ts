import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const root = join(import.meta.dirname, "../..");
const launcher = join(root, "scripts", "masthead.mjs");

/** Starts the production build as a person would, on a free port and a new database. */
export async function startServer({ flags = [] as string[], settings = {} } = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), "masthead-"));
  const env = { ...process.env, NODE_ENV: "production", DATA_DIR: dataDir, PORT: "0", ...settings };
  const child = spawn(process.execPath, [launcher, "start", ...flags], { cwd: root, env });

  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.once("exit", () => reject(new Error(`The server did not start:\n${output}`)));
    child.stdout.on("data", (chunk) => {
      output += chunk;
      const address = /Masthead is running at (\S+)/.exec(output)?.[1];
      if (address) resolve(address);
    });
  });

  return {
    url,
    dataDir,
    /** The one-time link that creates the first admin. */
    setupLink: /\S+\/admin\/setup\S+/.exec(output)?.[0] ?? "",
    /** Runs a `masthead` command on this server's data, and answers its standard output. */
    async masthead(args: string[], extraEnv = {}) {
      const options = { cwd: root, env: { ...env, ...extraEnv } };
      return (await promisify(execFile)(process.execPath, [launcher, ...args], options)).stdout.trim();
    },
    async stop() {
      if (child.kill()) await once(child, "exit");
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
