import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { trackFreshness } from "./cache/freshness";
import type { Engine } from "./context";
import type { Database } from "./database/database";
import { localFileStore, type FileStore } from "./media/file-store";
import { migrate, type Goal } from "./storage/migrate";
import { openCopy, type Location } from "./storage/open-database";

/** Nothing that waits for a commit runs: no listener hears, and no message leaves. */
function muted(db: Database): Database {
  return { ...db, afterCommit() {}, transaction: (work) => db.transaction((tx) => work(muted(tx))) };
}

/** Shows the site's files, and keeps every change to itself. */
function overlay(files: FileStore, folder: string): FileStore {
  const own = localFileStore(folder);
  return { ...own, open: async (key) => (await own.open(key)) ?? files.open(key) };
}

/** Gives `work` a copy of the site, which is thrown away afterwards. The site's own writers never wait for it. */
export async function onCopy<Result>(
  site: { engine: Engine; db: Database; goal: Goal; location: Location },
  work: (engine: Engine, db: Database) => Promise<Result>,
): Promise<Result> {
  const { engine, db, goal, location } = site;
  const folder = await mkdtemp(join(tmpdir(), "masthead-rehearsal-"));
  try {
    const copy = await openCopy(db, location, join(folder, "copy.db"), goal.plugins);
    try {
      await migrate(copy, { ...goal, mayChange: true });
      const files = overlay(engine.files, join(folder, "uploads"));
      // A project's hooks may call other services, or write to the real site after they have returned.
      const plugins = engine.plugins.map(({ documents: _, ...plugin }) => plugin);
      return await work({ ...engine, plugins, files, freshness: trackFreshness(copy) }, muted(copy));
    } finally {
      await copy.close();
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
