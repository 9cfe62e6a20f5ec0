import type { Context } from "../context";
import { sql } from "../database/sql";
import { keyOf, type StoredFile } from "../media/file-schema";
import { FILE_UID, scalarsOf } from "../schema/model";
import type { Dictionary } from "../values";
import type { Trail } from "./trail";

/** Restoring a version leaves a file's bytes alone. An import keeps the old ones, so its undo can return to them. */
export async function returnToEarlierBytes(tx: Context, { type, documentId, saves }: Trail): Promise<void> {
  if (type.uid !== FILE_UID || !saves) return;
  const version = await tx.db.get<{ data: string }>(sql`
    select data from masthead_versions
    where entry_id = ${saves.entryId} and type = ${type.uid} and id < ${saves.firstId} order by id desc limit 1`);
  const earlier = version && (JSON.parse(version.data) as StoredFile & Dictionary);
  const file = await tx.documents(FILE_UID).findOne(documentId);
  if (!earlier || !file || earlier.url === file.url) return;
  if (earlier.provider === "local" && !(await tx.files.open(keyOf(earlier)))) return;
  const measured = scalarsOf(type).filter(({ rules }) => rules.writable === false);
  await tx
    .documents(FILE_UID)
    .update(documentId, { data: Object.fromEntries(measured.map(({ name }) => [name, earlier[name]])) });
}
