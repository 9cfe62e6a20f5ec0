import { TypeBuilder } from "@/lib/builder";
import type { Settings } from "../settings";
import { defaultProject } from "./default-project";
import type { ModelFlags, Site } from "./open-site";
import { reloadOnChange } from "./project-reloader";

interface Server {
  site(): Site;
  /** Loads the model again. If that fails, the old one keeps serving. */
  reload(): Promise<void>;
}

/** What `masthead dev` adds to a server: the type builder, and a reload when the project changes. */
export function startDevelopment(
  { dataDir }: Settings,
  { project }: ModelFlags,
  { site, reload }: Server,
): { builder: TypeBuilder; stop(): Promise<void> } {
  const folder = project ?? defaultProject(dataDir);
  const { exclusively, stop } = reloadOnChange(folder, reload);
  return { builder: new TypeBuilder({ folder, isDefaultFolder: !project, site, exclusively }), stop };
}
