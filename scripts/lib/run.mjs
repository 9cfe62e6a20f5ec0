import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter, join, resolve } from "node:path";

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

/** Runs beside other commands, so its output is kept until it has ended. Answers whether it succeeded. */
export async function runAlongside(commandLine) {
  const child = spawn(commandLine, { ...inCheckout(), stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const [status] = await once(child, "close");
  console.log(`\n> ${commandLine}\n${output}${status === 0 ? "" : `Failed: ${commandLine}`}`.trimEnd());
  return status === 0;
}
