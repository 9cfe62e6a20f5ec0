import type { Context } from "../context";
import { sql } from "../database/sql";
import type { DocumentEvent, Plugin } from "../plugin";
import { runDuePlans } from "./run-due";
import { createScheduleTable } from "./store";

/** Drops the plans that a write has overtaken. */
async function followWrite(tx: Context, { action, published, uid, entryId }: DocumentEvent): Promise<void> {
  if (action === "create" || !tx.model.types.get(uid)?.drafts) return;
  const plans = sql`from masthead_schedule where type = ${uid} and entry_id = ${entryId}`;
  if (action === "purge") await tx.db.run(sql`delete ${plans}`);
  if (action === "unpublish")
    await tx.db.run(sql`delete ${plans} and action = 'unpublish' and failure is not null`);
  if (!published || action === "restore") return;
  // Left in place, it would publish whatever is drafted next. One that ends a planned absence is still needed.
  const takenDownAt = sql`(select due_at ${plans} and action = 'unpublish' and failure is null)`;
  await tx.db.run(sql`delete ${plans} and action = 'publish' and due_at <= coalesce(${takenDownAt}, due_at)`);
}

export const scheduling: Plugin = {
  name: "schedule",
  migrations: [{ name: "plans", up: createScheduleTable }],
  uidColumns: [{ table: "masthead_schedule", column: "type" }],
  jobs: [runDuePlans],
  afterWrite: followWrite,
};
