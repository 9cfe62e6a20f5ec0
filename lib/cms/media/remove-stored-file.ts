import type { Context } from "../context";
import { loadContent } from "../documents/content";
import type { Row } from "../documents/rows";
import type { ContentType } from "../schema/model";
import { keyOf, renditionsOf, type StoredFile } from "./file-schema";

/** The bytes go only after the commit: a purge that is rolled back must still have them. */
export async function removeStoredFile(tx: Context, type: ContentType, row: Row): Promise<void> {
  const file = (await loadContent(tx.db, type, row)) as unknown as StoredFile;
  for (const rendition of renditionsOf(file)) tx.db.afterCommit(() => tx.files.remove(keyOf(rendition)));
}
