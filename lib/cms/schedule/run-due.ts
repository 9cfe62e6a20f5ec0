import { setImmediate as letOthersRun } from "node:timers/promises";
import { systemActor, type ActorRef } from "../access/actor";
import { auditDocument } from "../audit/audit-document";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { draftsJoinedTo } from "../documents/joined-drafts";
import { CmsError } from "../errors";
import type { Job } from "../plugin";
import { deletePlan, findPlan, subjectOf, type Plan } from "./store";

/** Answers why it failed, if it did. What it changed before failing is rolled back. */
async function attempt(tx: Context, plan: Plan, locale: string): Promise<string | undefined> {
  const params = { fields: ["id"], ...(locale && { locale }) };
  try {
    await tx.transaction((inner) => inner.documents(plan.type)[plan.action](plan.document_id, params));
    return undefined;
  } catch (error) {
    if (!(error instanceof CmsError)) console.error(`A scheduled ${plan.action} failed:`, error);
    return error instanceof Error ? error.message : String(error);
  }
}

/** The plan is read, carried out and removed in one transaction, so it happens once, whatever else is running. */
async function carryOut(system: Context, id: number): Promise<void> {
  const plan = await findPlan(system, id);
  const subject = plan?.failure === null && (await subjectOf(system, plan));
  if (!plan || !subject) return;
  const { type, working } = subject;
  const isBinned = working._deleted_at !== null;
  // It waits, so that a document restored from the bin does not stay live past its time.
  if (isBinned && plan.action === "unpublish") return;

  // The right to publish was checked when the time was set. History names whoever set it.
  const tx = system.as({ ...systemActor("schedule"), ...(JSON.parse(plan.actor) as ActorRef) });
  const failure = isBinned ? "It was in the bin at the time." : await attempt(tx, plan, working.locale);
  if (failure === undefined) return deletePlan(tx, id);
  await tx.db.run(sql`update masthead_schedule set failure = ${failure} where id = ${id}`);
  await auditDocument(tx, type, working, {
    action: "schedule.fail",
    details: { action: plan.action, failure },
  });
}

export const runDuePlans: Job = {
  name: "run-schedule",
  cron: "*/5 * * * * *",
  async run(ctx, signal) {
    const plans = draftsJoinedTo(ctx, "masthead_schedule");
    if (!plans) return;
    const due = await ctx.db.all<{ id: number }>(sql`
      select id from ${plans} where due_at <= ${ctx.now().toISOString()} and failure is null
        and (_deleted_at is null or action = 'publish') order by due_at, id`);
    for (const { id } of due) {
      if (signal.aborted) return;
      await ctx.transaction((tx) => carryOut(tx, id));
      await letOthersRun();
    }
  },
};
