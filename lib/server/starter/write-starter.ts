import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isDictionary, readConfigFile, SetupError, type Dictionary } from "@/lib/cms";
import { starterFiles, starterScripts } from "./files";

interface Starter {
  written: string[];
  /** Files that were there already. */
  kept: string[];
}

function readManifest(file: string): Dictionary {
  if (!existsSync(file)) return { private: true };
  try {
    const manifest: unknown = JSON.parse(readConfigFile(file));
    if (isDictionary(manifest)) return manifest;
  } catch {
    // Refused below.
  }
  throw new SetupError(`${file} is not a JSON object. Mend or remove it, and run init again.`);
}

/** Replaces nothing: a file that exists is kept, and package.json gains only the scripts that it lacks. */
export async function writeStarter(folder: string): Promise<Starter> {
  if (existsSync(join(folder, "src", "api")))
    throw new SetupError(
      `${folder} holds a project already. Serve it with: masthead dev --project ${folder}`,
    );
  const manifestFile = join(folder, "package.json");
  const manifest = readManifest(manifestFile);

  const files = starterFiles();
  const kept = Object.keys(files).filter((path) => existsSync(join(folder, path)));
  const fresh = Object.entries(files).filter(([path]) => !kept.includes(path));
  for (const [path, content] of fresh) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content, { flag: "wx", mode: path === ".env" ? 0o600 : 0o644 });
  }
  const scripts = { ...starterScripts, ...(isDictionary(manifest.scripts) ? manifest.scripts : {}) };
  await writeFile(manifestFile, `${JSON.stringify({ ...manifest, scripts }, null, 2)}\n`);
  return { written: ["package.json", ...fresh.map(([path]) => path)], kept };
}
