import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { BuilderHost } from "@/lib/builder";

const POLL_MS = 250;

interface ProjectReloader extends Pick<BuilderHost, "exclusively"> {
  /** Stops watching, and waits for a reload that is under way. */
  stop(): Promise<void>;
}

/** Differs whenever a file under `path` does. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.ctimeMs} ${stats.size}\n`;
    const names = readdirSync(path).filter((name) => name !== "node_modules" && !name.startsWith("."));
    return names.map((name) => stampOf(join(path, name))).join("");
  } catch {
    // It is not there, or went while it was being read.
    return "";
  }
}

/**
 * Calls `reload` when a project's files have changed and settled, and has it take turns with whoever else
 * does. It polls, because on Linux a recursive `fs.watch` loses sight of a file that is saved by a rename.
 */
export function reloadOnChange(project: string, reload: () => Promise<void>): ProjectReloader {
  const stamp = (): string => ["src", "config", ".env"].map((name) => stampOf(join(project, name))).join("");
  let loaded = stamp();
  let lastSeen = loaded;
  let turn: Promise<unknown> = Promise.resolve();

  function load(): Promise<void> {
    loaded = stamp();
    return reload();
  }

  const exclusively: ProjectReloader["exclusively"] = (work) => {
    const result = turn.then(() => work(load));
    turn = result.catch(() => undefined);
    return result;
  };

  async function catchUp(): Promise<void> {
    if (stamp() === loaded) return;
    await load().then(
      () => console.log("Reloaded the project."),
      ({ message }: Error) => console.error(`${message}\nThe previous version is still being served.`),
    );
  }

  const timer = setInterval(() => {
    const seen = stamp();
    if (seen === lastSeen && seen !== loaded) void exclusively(catchUp);
    lastSeen = seen;
  }, POLL_MS);

  return {
    exclusively,
    async stop() {
      clearInterval(timer);
      await turn;
    },
  };
}
