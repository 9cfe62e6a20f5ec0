import { stat } from "node:fs/promises";
import { basename, join } from "node:path";
import {
  CmsError,
  holdsData,
  isFromNewerRelease,
  replaceDatabase,
  SetupError,
  uploadKeys,
  type Context,
  type DatabaseLayout,
  type Replacement,
} from "@/lib/cms";
import { findBusyImport } from "../runs/records";
import type { Manifest } from "./format";
import { SCHEDULED, stampOf } from "./names";
import { checkBackup, fromNewerRelease, rowsIn } from "./read-backup";
import { recordRun } from "./record";
import { stageFiles, switchProject } from "./restore-files";
import type { BackedUpSite } from "./site";
import { writeBackup } from "./write-backup";

interface RestoreOptions {
  /** Replaces a site that is not empty, after backing it up into `folder`. */
  force?: boolean | undefined;
  folder: string;
  /** The uids of the types that a first start fills by itself, which leave a site empty. */
  seededTypes: readonly string[];
}

export interface Restored extends Replacement {
  createdAt: string;
  /** The command-line flags that the site was run with. */
  madeWith: string;
  files: number;
  /** The backup of what was there before. */
  replaced: string | undefined;
}

/** Runs `work` on the site's storage, which is not opened, let alone made, until the backup has been checked. */
type OpenSite = <Result>(work: (site: BackedUpSite) => Promise<Result>) => Promise<Result>;

function isNewer({ release, database }: Manifest, site: BackedUpSite): boolean {
  const numbers = (version: string): string => version.replace(/[-+].*/, "");
  const order = numbers(release).localeCompare(numbers(site.release), "en", { numeric: true });
  return order > 0 || isFromNewerRelease(database, site.ctx.plugins);
}

/** It would go on writing into the restored site, which has no record to undo it by. */
async function refuseBesideImport(tx: Context): Promise<void> {
  const busy = await findBusyImport(tx);
  if (!busy) return;
  throw new SetupError(
    `Import ${busy.id} is still at work, so nothing was restored. Stop it or let it end. One whose process was killed counts as ended after a minute.`,
  );
}

/** A whole archive may still not fit: one kind of database lets in values that the other refuses. */
async function loadDatabase(
  tx: Context,
  file: string,
  layout: DatabaseLayout,
): Promise<Replacement & { used: Set<string> }> {
  try {
    return { ...(await replaceDatabase(tx, layout, rowsIn(file))), used: await uploadKeys(tx.db) };
  } catch (cause) {
    if (!(cause instanceof Error) || (cause instanceof CmsError && cause.status >= 500)) throw cause;
    throw new SetupError(
      `${basename(file)} holds what this database cannot take, so nothing was restored: ${cause.message}`,
      { cause },
    );
  }
}

/** One transaction, whose write lock lets nothing be written between the last look at the site and its replacement. */
async function replaceSite(
  site: BackedUpSite,
  file: string,
  { database, createdAt }: Manifest,
  { force, folder, seededTypes }: RestoreOptions,
): Promise<Restored> {
  const tx = site.ctx;
  const label = `before-restore-${stampOf(tx.now())}`;
  await refuseBesideImport(tx);
  const isInUse = await holdsData(tx.db, seededTypes);
  if (isInUse && !force) {
    throw new SetupError(
      "This site is not empty, so nothing was restored. Add --force to replace it; it is then backed up first.",
    );
  }
  const replaced = isInUse ? (await writeBackup(site, join(folder, `${label}.tar.gz`))).file : undefined;
  const unused = await uploadKeys(tx.db);

  const files = await stageFiles(site, file);
  const { used, ...replacement } = await loadDatabase(tx, file, database);
  for (const key of used) unused.delete(key);
  tx.db.afterCommit(() => switchProject(site, label));
  for (const key of unused) tx.db.afterCommit(() => tx.files.remove(key));
  return { ...replacement, createdAt, madeWith: database.state.madeWith, files, replaced };
}

/** Makes the site what it was when `file` was written, wholly or not at all. */
export async function restoreBackup(
  open: OpenSite,
  file: string,
  options: RestoreOptions,
): Promise<Restored> {
  const manifest = await checkBackup(file);
  const { size: bytes } = await stat(file);
  return open(async (site) => {
    if (isNewer(manifest, site)) throw fromNewerRelease(file);
    const restored = await site.ctx.transaction((ctx) =>
      replaceSite({ ...site, ctx }, file, manifest, options),
    );
    // No archive holds its own record, so the site would seem not to have this backup.
    const scheduled = SCHEDULED.test(basename(file));
    await recordRun(site.ctx, { startedAt: manifest.createdAt, scheduled, file, bytes, error: null });
    return restored;
  });
}
