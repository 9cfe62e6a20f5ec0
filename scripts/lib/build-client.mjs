import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { root } from "./run.mjs";

const source = join(root, "lib", "client");
const OF_THE_APP = /^(index\.ts$|site|studio)/;

/** Made one file at a time, with no type check, which takes a fraction of the time that `tsc` does. */
function declarationsOf(path) {
  const fileName = join(source, path);
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), { fileName });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  // Node's own resolution, which TypeScript follows under `nodenext`, needs extensions.
  return outputText.replaceAll(/(from "\.[^"]*)"/g, '$1.js"');
}

/** Writes what package.json exports: the client's JavaScript, and the declarations of `lib/client`. */
export async function buildClient(folder) {
  rmSync(folder, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: [join(source, "public.ts")],
    outdir: folder,
    bundle: true,
    packages: "external",
    platform: "neutral",
    target: "es2022",
    format: "esm",
  });
  for (const path of readdirSync(source, { recursive: true })) {
    if (!/(?<!\.test|\.d)\.ts$/.test(path) || OF_THE_APP.test(path)) continue;
    const file = join(folder, path.replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, declarationsOf(path));
  }
}
