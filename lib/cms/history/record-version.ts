import { storedActor } from "../access/actor";
import type { Context } from "../context";
import { insertInto } from "../database/sql";
import { toData, type Content } from "../documents/content";
import type { Row } from "../documents/rows";
import type { WriteAction } from "../plugin";
import type { ContentType } from "../schema/model";

interface Change {
  action: WriteAction;
  content: Content;
  published: boolean;
}

/** Keeps what a write stored, so that no later edit can lose it. Passwords are left out. */
export async function recordVersion(
  tx: Context,
  type: ContentType,
  row: Row,
  { action, content, published }: Change,
): Promise<void> {
  const data = toData(type, content, (field) => field.kind !== "scalar" || field.type !== "password");
  await tx.db.run(
    insertInto("masthead_versions", {
      type: type.uid,
      entry_id: row.id,
      action,
      published: Number(published),
      actor: storedActor(tx.actor),
      via: tx.actor.via,
      created_at: tx.now().toISOString(),
      data: JSON.stringify(data),
    }),
  );
}
