import { z } from "zod";
import { storedActor } from "../access/actor";
import { parseForm } from "../access/parse-form";
import { authorize } from "../access/rights";
import { auditDocument } from "../audit/audit-document";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { requireDrafts } from "../documents/publishing";
import { readableDraft, type Address } from "../documents/rows";
import { invalidFields, notFound } from "../errors";
import type { ContentType } from "../schema/model";
import { resolveTime, timeZone } from "./resolve-time";
import { deletePlan, findPlan, scheduledActions, subjectOf } from "./store";

const format = z.strictObject({
  action: z.enum(scheduledActions, "action must be publish or unpublish."),
  at: z.string("Enter a date and a time."),
  zone: timeZone.optional(),
});

/** Sets the time at which a translation is published or unpublished, in place of any that it had. */
export function schedule(ctx: Context, type: ContentType, address: Address, input: unknown): Promise<void> {
  return ctx.transaction(async (tx) => {
    authorize(tx, type, "publish");
    requireDrafts(type);
    const working = await readableDraft(tx, type, address);
    authorize(tx, type, "publish", working);

    const { action, at, zone } = parseForm(format, input);
    const due_at = resolveTime(at, zone);
    const refuse = (message: string): Error => invalidFields([{ path: ["at"], message }]);
    if (due_at <= tx.now().toISOString()) throw refuse("That time has passed.");
    const ofDocument = sql`from masthead_schedule where type = ${type.uid} and entry_id = ${working.id}`;
    await tx.db.run(sql`delete ${ofDocument} and action = ${action}`);
    if (await tx.db.get(sql`select 1 ${ofDocument} and due_at = ${due_at}`))
      throw refuse("It cannot be published and unpublished at the same time.");

    const place = { type: type.uid, entry_id: working.id, document_id: working.documentId };
    await tx.db.run(
      insertInto("masthead_schedule", { ...place, action, due_at, actor: storedActor(tx.actor) }),
    );
    await auditDocument(tx, type, working, { action: `schedule.${action}`, details: { at: due_at } });
  });
}

/** Calls off something that is to come, or dismisses one that failed. */
export function cancelScheduled(ctx: Context, id: string): Promise<void> {
  return ctx.transaction(async (tx) => {
    const plan = /^\d{1,15}$/.test(id) ? await findPlan(tx, Number(id)) : undefined;
    const subject = plan && (await subjectOf(tx, plan));
    if (!plan || !subject) throw notFound("It is no longer on the schedule.");
    const { type, working } = subject;
    authorize(tx, type, "publish", working);
    await deletePlan(tx, plan.id);
    const details = { action: plan.action, at: plan.due_at };
    await auditDocument(tx, type, working, { action: "schedule.cancel", details });
  });
}
