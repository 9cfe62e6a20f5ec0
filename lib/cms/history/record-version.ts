import { storedActor } from "../access/actor";
import type { Context } from "../context";
import { insertInto, sql, type Sql } from "../database/sql";
import { toData, type Content } from "../documents/content";
import type { Row } from "../documents/rows";
import type { WriteAction } from "../plugin";
import type { ContentType } from "../schema/model";
import { runOpenSince } from "./autosave-run";
import type { InverseChanges } from "./inverse-changes";
import { isVersioned } from "./versioned";

/** `link` and `share` come of a write elsewhere: to another document's links, or to another translation. */
export type VersionAction = WriteAction | "autosave" | "link" | "share";

/** An autosave that is this many characters shorter than the last has cut a passage, which may be wanted back. */
const PASSAGE_LENGTH = 500;

interface Change {
  action: VersionAction;
  content: Content;
  published: boolean;
  inverse?: InverseChanges | undefined;
}

/** The new version replaces the last one, rather than changing it, so that an id always means the same text. */
async function foldIntoNext(
  tx: Context,
  ofDocument: Sql,
  action: VersionAction,
  data: string,
): Promise<void> {
  await tx.db.run(sql`
    delete from masthead_versions
    where id = (select max(id) from masthead_versions where ${ofDocument})
      and action = ${action} and published = 0 and inverse_links is null
      and actor = ${storedActor(tx.actor)} and created_at > ${runOpenSince(tx)}
      and length(data) < length(cast(${data} as text)) + ${PASSAGE_LENGTH}`);
}

async function pruneToCap(tx: Context, ofDocument: Sql): Promise<void> {
  const { historyMaxVersions } = tx.settings;
  if (historyMaxVersions === 0) return;
  // Without its unpublishing, history would say that a document had been live all along, and a revert would publish it.
  const drafts = sql`from masthead_versions where ${ofDocument} and published = 0 and action <> 'unpublish'`;
  await tx.db.run(sql`
    delete ${drafts} and id <= (select id ${drafts} order by id desc limit 1 offset ${historyMaxVersions})`);
}

/** Keeps what a write stored, so that no later edit can lose it. One that went live is kept for good. */
export async function recordVersion(
  tx: Context,
  type: ContentType,
  row: Row,
  { action, content, published, inverse }: Change,
): Promise<void> {
  const ofDocument = sql`entry_id = ${row.id} and type = ${type.uid}`;
  const data = JSON.stringify(toData(type, content, isVersioned));
  // Typing in a shared field is a run of autosaves to the other translations too.
  if ((action === "autosave" || action === "share") && !published)
    await foldIntoNext(tx, ofDocument, action, data);
  await tx.db.run(
    insertInto("masthead_versions", {
      type: type.uid,
      entry_id: row.id,
      action,
      published: Number(published),
      actor: storedActor(tx.actor),
      via: tx.actor.via,
      created_at: tx.now().toISOString(),
      data,
      inverse_links: inverse ? JSON.stringify(inverse) : null,
    }),
  );
  if (action !== "create" && !published) await pruneToCap(tx, ofDocument);
}
