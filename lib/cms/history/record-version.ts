import { storedActor } from "../access/actor";
import type { Context } from "../context";
import { insertInto, sql, type Sql } from "../database/sql";
import { toData, type Content } from "../documents/content";
import type { Row } from "../documents/rows";
import type { WriteAction } from "../plugin";
import type { ContentType } from "../schema/model";
import { runOpenSince } from "./autosave-run";
import { isVersioned } from "./versioned";

export type VersionAction = WriteAction | "autosave";

interface Change {
  action: VersionAction;
  content: Content;
  published: boolean;
}

/** The new version replaces the last one, rather than changing it, so that an id always means the same text. */
async function foldAutosave(tx: Context, ofDocument: Sql): Promise<void> {
  await tx.db.run(sql`
    delete from masthead_versions
    where id = (select max(id) from masthead_versions where ${ofDocument})
      and action = 'autosave' and published = 0 and inverse_links is null
      and actor = ${storedActor(tx.actor)} and created_at > ${runOpenSince(tx)}`);
}

async function pruneToCap(tx: Context, ofDocument: Sql): Promise<void> {
  const { historyMaxVersions } = tx.settings;
  if (historyMaxVersions === 0) return;
  const unpublished = sql`from masthead_versions where ${ofDocument} and published = 0`;
  await tx.db.run(sql`
    delete ${unpublished} and id <= (select id ${unpublished} order by id desc limit 1 offset ${historyMaxVersions})`);
}

/** Keeps what a write stored, so that no later edit can lose it. One that went live is kept for good. */
export async function recordVersion(
  tx: Context,
  type: ContentType,
  row: Row,
  { action, content, published }: Change,
): Promise<void> {
  const ofDocument = sql`entry_id = ${row.id} and type = ${type.uid}`;
  if (action === "autosave" && !published) await foldAutosave(tx, ofDocument);
  await tx.db.run(
    insertInto("masthead_versions", {
      type: type.uid,
      entry_id: row.id,
      action,
      published: Number(published),
      actor: storedActor(tx.actor),
      via: tx.actor.via,
      created_at: tx.now().toISOString(),
      data: JSON.stringify(toData(type, content, isVersioned)),
    }),
  );
  if (action !== "create" && !published) await pruneToCap(tx, ofDocument);
}
