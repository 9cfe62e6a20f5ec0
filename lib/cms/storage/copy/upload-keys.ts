import type { Database } from "../../database/database";
import { raw } from "../../database/sql";
import { keyOf, renditionsOf, type StoredFile } from "../../media/file-schema";
import { FILE_UID } from "../../schema/model";
import { eachRow } from "../each-row";
import { readStoredState } from "../stored-state";

/** The key in the file store of every size of every file, those in the bin too. It needs no schemas. */
export async function uploadKeys(db: Database): Promise<Set<string>> {
  const keys = new Set<string>();
  const files = (await readStoredState(db))?.model.find(({ name }) => name === FILE_UID);
  if (!files) return keys;
  const scan = { table: files.table, columns: raw("_row, url, formats") };
  for await (const { url, formats } of eachRow<{ url: string; formats: string | null }>(db, scan)) {
    const renditions = renditionsOf({ url, formats: JSON.parse(formats ?? "null") } as StoredFile);
    // An imported file may still be at its old host.
    for (const one of renditions) if (one.url?.startsWith("/uploads/")) keys.add(keyOf(one));
  }
  return keys;
}
