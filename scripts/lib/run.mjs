import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";

export const root = resolve(import.meta.dirname, "../..");

process.env.NEXT_TELEMETRY_DISABLED = "1";

function inCheckout(env) {
  const PATH = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  return { cwd: root, shell: true, env: { ...process.env, PATH, ...env } };
}

/**
 * Runs a command line in the checkout, and exits with its status if it fails. Its output goes to
 * standard error unless asked otherwise, since `masthead token create` owns standard output.
 * With "pipe", it is shown only after a failure.
 */
export function run(commandLine, { stdout = process.stderr, env = {} } = {}) {
  const { status, stdout: held } = spawnSync(commandLine, {
    ...inCheckout(env),
    stdio: ["ignore", stdout, "inherit"],
  });
  if (status === 0) return;
  console.error(`${held ?? ""}Failed: ${commandLine}`);
  process.exit(status ?? 1);
}

/** Runs beside other commands, so each line of its output gets its `name`. Answers whether it succeeded. */
export async function runAlongside(name, commandLine, env) {
  const say = (line) => console.log(`[${name}] ${line}`);
  say(`> ${commandLine}`);
  const child = spawn(commandLine, { ...inCheckout(env), stdio: ["ignore", "pipe", "pipe"] });
  for (const stream of [child.stdout, child.stderr]) createInterface(stream).on("line", say);
  const [status] = await once(child, "close");
  say(status === 0 ? "Passed." : "Failed.");
  return status === 0;
}
