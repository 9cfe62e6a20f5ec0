import { spawnSync } from "node:child_process";
import { delimiter, join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

process.env.NEXT_TELEMETRY_DISABLED = "1";

/**
 * Runs a command line in the checkout, and exits with its status if it fails. Its output goes to
 * standard error unless asked otherwise, since `masthead token create` owns standard output.
 */
export function run(commandLine, { stdout = process.stderr, env = {} } = {}) {
  const PATH = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { status } = spawnSync(commandLine, {
    cwd: root,
    shell: true,
    stdio: ["ignore", stdout, "inherit"],
    env: { ...process.env, PATH, ...env },
  });
  if (status === 0) return;
  console.error(`Failed: ${commandLine}`);
  process.exit(status ?? 1);
}
