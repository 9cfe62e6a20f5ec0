import { FILE_UID, sql, type Context } from "@/lib/cms";

/** What an item of some source became. No edit of the document touches it. */
export interface LedgerLine {
  key: string;
  fingerprint: string;
  likenesses: string;
  source: string;
  documentId: string;
  /** The document's `lastEdit` when the item was written. */
  lastEdit: number;
  unfinished: number;
  /** 1 once the import that wrote it has been undone. */
  undone: number;
  /** How many of its files were not to be had. */
  missingFiles: number;
}

const LINES = sql`select key, fingerprint, likenesses, source, document_id as "documentId",
  last_edit as "lastEdit", unfinished, undone, missing_files as "missingFiles" from masthead_import_items`;

export function findLine({ db }: Context, uid: string, key: string): Promise<LedgerLine | undefined> {
  return db.get(sql`${LINES} where uid = ${uid} and key = ${key}`);
}

export function linesWithLikenesses({ db }: Context, uid: string): Promise<LedgerLine[]> {
  return db.all(sql`${LINES} where uid = ${uid} and likenesses <> '' order by key`);
}

/** Call it in the transaction that writes the document, so that an interruption leaves both or neither. */
export async function recordLine(
  { db }: Context,
  uid: string,
  line: Pick<LedgerLine, "key" | "source" | "documentId"> & Partial<LedgerLine>,
): Promise<void> {
  const { key, fingerprint = "", likenesses = "", source, documentId, lastEdit = 0, unfinished = 0 } = line;
  await db.run(sql`
    insert into masthead_import_items (uid, key, fingerprint, likenesses, source, document_id, last_edit, unfinished, missing_files)
    values (${uid}, ${key}, ${fingerprint}, ${likenesses}, ${source}, ${documentId}, ${lastEdit}, ${unfinished}, ${line.missingFiles ?? 0})
    on conflict (uid, key) do update set fingerprint = excluded.fingerprint, likenesses = excluded.likenesses,
      source = excluded.source, document_id = excluded.document_id, last_edit = excluded.last_edit,
      unfinished = excluded.unfinished, missing_files = excluded.missing_files, undone = 0`);
}

/** True for what came with an item, as a tag or a cover does. Such a line has no fingerprint. */
export async function cameAlong({ db }: Context, uid: string, documentId: string): Promise<boolean> {
  const lines = await db.all<{ fingerprint: string }>(
    sql`select fingerprint from masthead_import_items where document_id = ${documentId}`,
  );
  return uid === FILE_UID || (lines.length > 0 && lines.every((line) => line.fingerprint === ""));
}

/** The next import then takes the item as changed, and brings it back. */
export async function markUndone({ db }: Context, documentId: string): Promise<void> {
  await db.run(sql`update masthead_import_items set undone = 1 where document_id = ${documentId}`);
}
