import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Context } from "../context";
import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import { invalidFields } from "../errors";
import type { PendingSave, Plugin } from "../plugin";
import { FILE_UID } from "../schema/model";
import type { Dictionary } from "../values";
import { authorizeLiveChange } from "./authorize-live-change";
import { allFolders } from "./folders";
import { removeUnusedBytes } from "./remove-bytes";

const SEEN_BY_READERS = ["alternativeText", "caption", "focalPoint"];

const percent = z.number().min(0).max(100);
const focalPoint = z.strictObject({ x: percent, y: percent }).nullish();

async function createFolderTable(db: Database): Promise<void> {
  await db.run(sql`create table masthead_folders (
    id ${raw(db.dialect.columnType("key"))}, name text not null, parent_id integer references masthead_folders (id))`);
}

async function checkFile(tx: Context, { uid, documentId, data, current }: PendingSave): Promise<Dictionary> {
  if (uid !== FILE_UID) return data;
  if (!focalPoint.safeParse(data.focalPoint).success)
    throw invalidFields([{ path: ["focalPoint"], message: "focalPoint is { x, y }, each from 0 to 100." }]);
  const folderId = data.folderId ?? null;
  if (folderId !== null && !(await allFolders(tx)).some(({ id }) => id === folderId))
    throw invalidFields([{ path: ["folderId"], message: "That folder no longer exists." }]);
  // Forms send an empty text for one that was never set.
  const changes = (name: string): boolean =>
    data[name] !== undefined && !isDeepStrictEqual(data[name] || null, current[name] || null);
  if (SEEN_BY_READERS.some(changes)) await authorizeLiveChange(tx, documentId);
  return data;
}

/** The media library's folders, and its rules for a file's description. */
export const mediaPlugin: Plugin = {
  name: "media",
  migrations: [{ name: "folders", up: createFolderTable }],
  couriers: { "remove-bytes": removeUnusedBytes },
  beforeSave: checkFile,
};
