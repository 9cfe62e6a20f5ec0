import { DateTime } from "luxon";
import { z } from "zod";
import type { ActorRef } from "../access/actor";
import { parseForm } from "../access/parse-form";
import { may } from "../access/rights";
import type { Context } from "../context";
import { allOf, raw, sql, type Sql } from "../database/sql";
import { documentRef, pageOfDrafts, type DocumentRef } from "../documents/joined-drafts";
import type { Pagination } from "../documents/reading";
import { readableDraft, type Address } from "../documents/rows";
import { instantParameter } from "../query/instant-parameter";
import { parsePaging } from "../query/parse-paging";
import type { ContentType } from "../schema/model";
import { timeZone } from "./resolve-time";
import type { Plan, ScheduledAction } from "./store";

interface Scheduled {
  id: number;
  document: DocumentRef;
  action: ScheduledAction;
  at: string;
  actor: ActorRef;
  failure: string | null;
  binned: boolean;
  mayChange: boolean;
}

interface SchedulePage {
  entries: Scheduled[];
  pagination: Pagination;
}

const IS_COMING = raw("failure is null and _deleted_at is null");
const SHOWN_PER_DAY = 3;

async function readSchedule(ctx: Context, conditions: Sql[], asked?: unknown): Promise<SchedulePage> {
  const { rows, pagination } = await pageOfDrafts<Plan>(ctx, "masthead_schedule", {
    where: allOf(conditions),
    order: raw("due_at, id"),
    paging: parsePaging(ctx, asked),
  });
  const entries = rows.map((row) => {
    const type = ctx.model.types.get(row.type);
    return {
      id: row.id,
      document: documentRef(row),
      action: row.action,
      at: row.due_at,
      actor: JSON.parse(row.actor) as ActorRef,
      failure: row.failure,
      binned: row._deleted_at !== null,
      mayChange: type !== undefined && may(ctx, type, "publish", row),
    };
  });
  return { entries, pagination };
}

const listFormat = z.strictObject({
  from: instantParameter("from").optional(),
  to: instantParameter("to").optional(),
  failed: z.stringbool("failed must be true or false.").optional(),
  pagination: z.unknown().optional(),
});

/** What is coming from `from` until before `to`, soonest first; with `failed`, what could not be done. */
export function listSchedule(ctx: Context, params: unknown): Promise<SchedulePage> {
  const { from, to, failed, pagination } = parseForm(listFormat, params);
  const conditions = [failed ? raw("failure is not null") : IS_COMING];
  if (from) conditions.push(sql`due_at >= ${from}`);
  if (to) conditions.push(sql`due_at < ${to}`);
  return readSchedule(ctx, conditions, pagination);
}

export async function scheduleOf(ctx: Context, type: ContentType, address: Address): Promise<Scheduled[]> {
  const { id } = await readableDraft(ctx, type, address);
  return (await readSchedule(ctx, [sql`type = ${type.uid} and entry_id = ${id}`])).entries;
}

interface CalendarDay extends SchedulePage {
  day: string;
}

const monthFormat = z.strictObject({
  month: z
    .string("month must be like 2030-03.")
    .regex(/^[1-8]\d{3}-(0[1-9]|1[0-2])$/, "month must be like 2030-03."),
  zone: timeZone,
});

/** Each day of a month, as `zone` divides it, with the first few things that are coming on it. */
export async function calendarOf(ctx: Context, params: unknown): Promise<CalendarDay[]> {
  const { month, zone } = parseForm(monthFormat, params);
  const first = DateTime.fromISO(month, { zone });
  const startOf = (index: number): DateTime => first.plus({ days: index }).startOf("day");
  const days: CalendarDay[] = [];
  for (let index = 0; index < (first.daysInMonth ?? 0); index++) {
    const [from, to] = [index, index + 1].map((day) => startOf(day).toJSDate().toISOString());
    const within = sql`due_at >= ${from} and due_at < ${to}`;
    const page = await readSchedule(ctx, [IS_COMING, within], { pageSize: SHOWN_PER_DAY });
    days.push({ day: startOf(index).toFormat("yyyy-MM-dd"), ...page });
  }
  return days;
}
