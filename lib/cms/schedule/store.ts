import type { Context } from "../context";
import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import { loadTranslations, type Row } from "../documents/rows";
import type { ContentType } from "../schema/model";

export const scheduledActions = ["publish", "unpublish"] as const;
export type ScheduledAction = (typeof scheduledActions)[number];

/** A row of the schedule. It is deleted once it has run, and stays with its `failure` if it could not. */
export interface Plan {
  id: number;
  type: string;
  entry_id: number;
  document_id: string;
  action: ScheduledAction;
  due_at: string;
  actor: string;
  failure: string | null;
}

export async function createScheduleTable(db: Database): Promise<void> {
  await db.run(sql`create table masthead_schedule (
    id ${raw(db.dialect.columnType("key"))}, type text not null, entry_id integer not null, document_id text not null,
    action text not null, due_at text not null, actor text not null, failure text, unique (type, entry_id, action))`);
  await db.run(sql`create index masthead_schedule_due_idx on masthead_schedule (due_at)`);
}

export function findPlan({ db }: Context, id: number): Promise<Plan | undefined> {
  return db.get(sql`select * from masthead_schedule where id = ${id}`);
}

export async function deletePlan({ db }: Context, id: number): Promise<void> {
  await db.run(sql`delete from masthead_schedule where id = ${id}`);
}

/** The draft that a plan is for, be it in the bin. Null if the schema has since lost it. */
export async function subjectOf(
  ctx: Context,
  plan: Plan,
): Promise<{ type: ContentType; working: Row } | null> {
  const type = ctx.model.types.get(plan.type);
  const translations = type ? await loadTranslations(ctx.db, type, plan.document_id) : [];
  const working = translations.find(({ working }) => working.id === plan.entry_id)?.working;
  return type && working ? { type, working } : null;
}
