import { buildPages, buildServer, installDependencies } from "./lib/prepare.mjs";
import { run, runAlongside } from "./lib/run.mjs";

async function inTurn(commandLines) {
  const results = [];
  for (const commandLine of commandLines) results.push(await runAlongside(commandLine));
  return results;
}

await installDependencies();
await buildServer();
await buildPages();

// Each of these uses one core.
const results = await Promise.all([
  inTurn(["eslint --max-warnings 0"]),
  inTurn([
    "node node_modules/typescript-native/bin/tsc",
    "depcruise app components lib",
    "prettier --check --log-level warn .",
  ]),
]);
if (results.flat().includes(false)) process.exit(1);

for (const commandLine of ["vitest run", "playwright test"]) {
  console.log(`\n> ${commandLine}`);
  run(commandLine, { stdout: "inherit" });
}
