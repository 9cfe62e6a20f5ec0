// Installs Masthead outside the checkout and uses it there. Name `tarball` or `git` to try only that way.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installDependencies } from "./lib/prepare.mjs";
import { root, run } from "./lib/run.mjs";

const sources = {
  tarball(scratch) {
    run(`npm pack --loglevel=error --pack-destination "${scratch}"`);
    const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
    return join(scratch, tarball);
  },
  // What is committed, not what is in the folder.
  git: () => `git+${pathToFileURL(root)}`,
};

const ways = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sources);
if (!ways.every((way) => Object.hasOwn(sources, way))) {
  console.error("Usage: npm run test:package [-- tarball | git]");
  process.exit(1);
}

await installDependencies();
const { checkInstall } = await import("./package/check-install.mjs");
const scratch = mkdtempSync(join(tmpdir(), "masthead-package-"));
try {
  for (const way of ways) {
    const { megabytes, packages } = await checkInstall(join(scratch, way), sources[way](scratch));
    console.log(
      `The ${way} install works on Node ${process.version}: ${megabytes} MB, ${packages} packages.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
