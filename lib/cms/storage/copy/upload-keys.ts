import type { Database } from "../../database/database";
import { raw } from "../../database/sql";
import { storedKeysOfRow, type FileRow } from "../../media/file-schema";
import { FILE_UID } from "../../schema/model";
import { eachRow } from "../each-row";
import { readStoredState } from "../stored-state";

/** The key in the file store of every size of every file, those in the bin too. It needs no schemas. */
export async function uploadKeys(db: Database): Promise<Set<string>> {
  const keys = new Set<string>();
  const files = (await readStoredState(db))?.model.find(({ name }) => name === FILE_UID);
  if (!files) return keys;
  const scan = { table: files.table, columns: raw("_row, url, formats") };
  for await (const row of eachRow<FileRow>(db, scan)) for (const key of storedKeysOfRow(row)) keys.add(key);
  return keys;
}
