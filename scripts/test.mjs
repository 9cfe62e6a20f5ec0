import { browserLaunchOptions } from "./lib/browser.mjs";
import { buildServer, installDependencies } from "./lib/prepare.mjs";
import { postgresFolder } from "./lib/programs.mjs";
import { runAlongside } from "./lib/run.mjs";

const COMMANDS = {
  build: "node scripts/build.mjs",
  types: "node node_modules/typescript-native/bin/tsc",
  lint: "eslint --max-warnings 0",
  imports: "depcruise app components lib",
  unused: "knip",
  format: "prettier --check --cache --log-level warn .",
  vitest: "vitest run",
  journeys: "playwright test",
};
// With Node's default, these tools spend much of their time collecting garbage.
const env = { NODE_OPTIONS: `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}` };
const failed = [];

/** Runs them in turn, and answers whether nothing has failed so far. */
async function check(...names) {
  for (const name of names) if (!(await runAlongside(name, COMMANDS[name], env))) failed.push(name);
  return failed.length === 0;
}

await installDependencies();
await buildServer();
// These may install a program, which must not happen twice at once.
await postgresFolder();
await browserLaunchOptions();

// Side by side, so that no core rests while a test waits for a lock or a page.
await Promise.all([
  check("lint", "imports", "unused", "format"),
  check("build", "types").then((isSound) => isSound && Promise.all([check("vitest"), check("journeys")])),
]);
console.log(failed.length === 0 ? "\nAll passed." : `\nFailed: ${failed.join(", ")}.`);
process.exitCode = Math.sign(failed.length);
