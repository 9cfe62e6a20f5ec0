import { buildPages, buildServer, installDependencies } from "./lib/prepare.mjs";
import { run } from "./lib/run.mjs";

function check(commandLine) {
  console.log(`\n> ${commandLine}`);
  run(commandLine, { stdout: "inherit" });
}

await installDependencies();
await buildServer();
await buildPages();

check("prettier --check --log-level warn .");
check("eslint --max-warnings 0");
check("tsc");
check("depcruise app components lib");
check("vitest run");
check("playwright test");
