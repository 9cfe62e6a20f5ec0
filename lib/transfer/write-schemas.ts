import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ImportError } from "./import-error";
import type { ImportOptions } from "./options";
import type { WrittenSchemas } from "./reader";
import { commandLine, counted, printable } from "./wording";

/** Writes a project whose model holds an export's content. It opens no site. */
export async function writeSchemas(
  path: string,
  folder: string,
  options: ImportOptions = {},
): Promise<WrittenSchemas> {
  const { detectWithin } = await import("./detect");
  const scratch = await mkdtemp(join(tmpdir(), "masthead-import-"));
  try {
    const detected = await detectWithin(path, options, join(scratch, "unpacked"));
    const { reader } = detected;
    if (!reader.writeSchemas)
      throw new ImportError(`--write-schemas needs an export of Strapi. This is a ${reader.format}.`);
    return await reader.writeSchemas(detected.path, folder, { scratch, options });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** What was written, and the command that imports the content into it. */
export function describeSchemas(
  { files, notes, locales }: WrittenSchemas,
  { path, folder }: { path: string; folder: string },
  { dryRun, key }: ImportOptions,
): string {
  const setting = locales.length > 0 && locales.join() !== "en" ? `LOCALES=${locales.join(",")} ` : "";
  const command = commandLine(["masthead", "import", path, "--project", folder, "--headless"]);
  const lines = [
    ...files,
    ...notes,
    "",
    `${dryRun ? "Would write" : "Wrote"} ${counted(files.length, "schema")} to ${folder}. No content has been imported yet. Next:`,
    `  ${setting}${command}${key === undefined ? "" : " --key KEY"}`,
  ];
  return printable(lines);
}
