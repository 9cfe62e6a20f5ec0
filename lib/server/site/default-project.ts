import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Settings } from "../settings";
import type { ModelFlags } from "./open-site";

/** Where the type builder writes when no `--project` is named: beside the data that the schemas describe. */
export function defaultProject(dataDir: string): string {
  return join(dataDir, "project");
}

/** Once it holds anything, every command loads it, so that none takes its types for removed. */
export function withDefaultProject({ dataDir }: Settings, flags: ModelFlags): ModelFlags {
  const source = join(defaultProject(dataDir), "src");
  const isUsed = !flags.project && existsSync(source) && readdirSync(source).length > 0;
  return isUsed ? { ...flags, project: defaultProject(dataDir) } : flags;
}
