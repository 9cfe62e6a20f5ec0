import { existsSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import type { BuilderHost } from "@/lib/builder";

const SETTLE_MS = 200;

export interface ProjectReloader extends Pick<BuilderHost, "exclusively"> {
  /** Stops watching, and waits for a reload that is under way. */
  stop(): Promise<void>;
}

/** A file that has gone changed when its folder did. */
function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? changedAt(dirname(path));
}

/** Calls `reload` when a project's files change, and has it take turns with whoever else does. */
export function reloadOnChange(project: string, reload: () => Promise<void>): ProjectReloader {
  let turn: Promise<unknown> = Promise.resolve();
  let loadedAt = 0;
  let timer: NodeJS.Timeout | undefined;
  const touched = new Set<string>();

  const exclusively: ProjectReloader["exclusively"] = (work) => {
    const result = turn.then(() =>
      work(() => {
        loadedAt = Date.now() + 1;
        return reload();
      }),
    );
    turn = result.catch(() => undefined);
    return result;
  };

  async function catchUp(load: () => Promise<void>): Promise<void> {
    // The type builder has already loaded what it wrote.
    const isStale = [...touched].some((path) => changedAt(path) > loadedAt);
    touched.clear();
    if (!isStale) return;
    await load();
    console.log("Reloaded the project.");
  }

  function notice(path: string): void {
    touched.add(path);
    clearTimeout(timer);
    const report = ({ message }: Error): void =>
      console.error(`${message}\nThe previous version is still being served.`);
    timer = setTimeout(() => void exclusively(catchUp).catch(report), SETTLE_MS);
  }

  const watchers = [
    ...["src", "config"]
      .map((name) => join(project, name))
      .filter(existsSync)
      .map((folder) =>
        watch(folder, { recursive: true }, (_event, name) => notice(join(folder, name ?? ""))),
      ),
    watch(project, (_event, name) => name === ".env" && notice(join(project, name))),
  ];
  // On Linux, a folder that is removed while it is being watched is reported as an error.
  for (const watcher of watchers) watcher.on("error", () => notice(project));

  return {
    exclusively,
    async stop() {
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
      await turn;
    },
  };
}
