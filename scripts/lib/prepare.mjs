import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";
import { whenChanged } from "./when-changed.mjs";

const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * How esbuild turns `lib` into `dist/cli.js`. Yoga is bundled: on Node 20 it needs our `overrides`,
 * which would not reach whoever installs the package.
 */
const serverBundle = {
  absWorkingDir: root,
  entryPoints: { cli: "lib/server/index.ts", masthead: "lib/server/bin.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  mainFields: ["module", "main"],
  banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  platform: "node",
  target: "node20",
  format: "esm",
  sourcemap: true,
};

/**
 * From Node 22 on, the SQLite driver comes built. npm would still spend minutes compiling the one for
 * Node 20, so install scripts are held back, and then run only where they are needed.
 */
function withoutCompiling(install) {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  const needed = Object.keys(packages)
    .filter((path) => packages[path].hasInstallScript && !path.includes("better-sqlite3"))
    .map((path) => path.split("node_modules/").at(-1));
  return `${install} --ignore-scripts && npm rebuild --loglevel=error ${needed.join(" ")}`;
}

export async function installDependencies() {
  // The SQLite driver is compiled for one version of Node, so another version needs a clean install.
  const abi = process.versions.modules;
  const abiFile = join(root, "node_modules", ".node-abi");
  await whenChanged({ inputs: ["package-lock.json"], output: "node_modules", salt: abi }, () => {
    console.error("Installing dependencies. The first time, this takes a few minutes.");
    const otherNode = existsSync(abiFile) && readFileSync(abiFile, "utf8") !== abi;
    const verb = otherNode || !existsSync(join(root, "node_modules")) ? "ci" : "install --no-save";
    const install = `npm ${verb} --include=dev --include=optional --no-audit --no-fund --loglevel=error`;
    run(Number(process.versions.napi) >= 10 ? withoutCompiling(install) : install);
    writeFileSync(abiFile, abi);
  });
}

export async function buildServer() {
  await whenChanged({ inputs: ["lib", "package.json", "package-lock.json"], output: "dist" }, async () => {
    const { build } = await import("esbuild");
    await build(serverBundle);
  });
  await whenChanged({ inputs: ["lib/client", "package-lock.json"], output: "dist/client" }, async () => {
    const { buildClient } = await import("./build-client.mjs");
    await buildClient(join(root, "dist", "client"));
  });
}

export async function buildPages() {
  const sources = ["app", "components", "lib/client", "lib/runtime"];
  const settings = ["next.config.ts", "tailwind.config.ts", "postcss.config.mjs", "package-lock.json"];
  await whenChanged({ inputs: [...sources, ...settings], output: ".next" }, () => {
    console.error("Building the studio and the website, which takes a minute.");
    run("next build", { stdout: "pipe", env: { NODE_ENV: "production" } });
    // Next.js links such packages into its build, and a tarball drops links.
    if (existsSync(join(root, ".next", "node_modules")))
      throw new Error(
        "A page imports a package that cannot be bundled. Reach it through the engine instead.",
      );
  });
}

export async function buildAll() {
  await installDependencies();
  await buildServer();
  await buildPages();
}
