import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { SetupError } from "@/lib/cms";
import { HEADING } from "./registry-source";

/** `out` is a declaration file, or the folder to put one in. */
export function declarationFile(out: string): string {
  if (out.endsWith(".d.ts")) return out;
  if (/\.[cm]?[jt]sx?$/.test(out))
    throw new SetupError("--out must be a folder, or a file whose name ends in .d.ts.");
  return join(out, "masthead.d.ts");
}

/** Replaces only a file that it wrote itself. */
export async function writeTypes(file: string, source: string): Promise<void> {
  const current = existsSync(file) ? await readFile(file, "utf8") : "";
  if (current !== "" && !current.includes(HEADING)) {
    throw new SetupError(`${file} was not written by masthead types. Remove it, or choose another --out.`);
  }
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, source);
}
