import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../lib/run.mjs";
import { whenRunning } from "../lib/when-running.mjs";

const SURFACE = readFileSync(join(root, "lib/server/promises/surface.txt"), "utf8");
const SETTINGS = SURFACE.match(/(?<=^(setting|variable) )\w+/gm);

/** As in a person's own terminal: without what `npm run` adds, and without the way to a real site's data. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|INIT_CWD$)/.test(name) && !SETTINGS.includes(name),
  ),
);
delete env.npm_config_local_prefix;

export function runIn(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** Every file and folder under `node_modules`, with what would differ if it were written to. */
export function inventory(folder) {
  const modules = join(folder, "node_modules");
  return readdirSync(modules, { recursive: true }).map((path) => {
    const { size, blocks, mtimeMs } = lstatSync(join(modules, path));
    return { path, size, blocks, mtimeMs };
  });
}

export function measure(folder) {
  const files = inventory(folder);
  const isPackage = ({ path }) =>
    /(^|\/node_modules\/)(@[^/]+\/)?[^/@.][^/]*$/.test(path) &&
    existsSync(join(folder, "node_modules", path, "package.json"));
  const bytes = files.reduce((sum, { blocks }) => sum + blocks * 512, 0);
  return { megabytes: Math.round(bytes / 2 ** 20), packages: files.filter(isPackage).length };
}

/** Runs a command line that starts a server, and answers once it is listening. */
export async function startIn(cwd, [command, ...args], settings = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, PORT: "0", ...settings }, detached: true });
  const closed = once(child, "close");
  return {
    ...(await whenRunning(child)),
    async stop() {
      // npm starts a shell, which starts the server: the whole group is told.
      process.kill(-child.pid, "SIGTERM");
      await closed;
    },
  };
}
