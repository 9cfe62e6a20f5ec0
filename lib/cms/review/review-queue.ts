import { z } from "zod";
import { parseForm } from "../access/parse-form";
import { listStaff } from "../access/staff";
import type { Context } from "../context";
import { allOf, raw, sql } from "../database/sql";
import { documentRef, pageOfDrafts, type DocumentRef } from "../documents/joined-drafts";
import type { Pagination } from "../documents/reading";
import { parsePaging } from "../query/parse-paging";
import { stages, type Stage } from "./moves";
import type { Standing } from "./store";

interface QueuedReview {
  document: DocumentRef;
  stage: Stage;
  since: string;
  assignee: string | null;
  submitter: string | null;
}

const format = z.strictObject({
  stage: z.enum(stages, `stage must be one of ${stages.join(", ")}.`).optional(),
  mine: z.stringbool("mine must be true or false.").optional(),
  pagination: z.unknown().optional(),
});

/** What is waiting for someone, longest first: in review, approved but not live, or handed to a writer. */
export async function reviewQueue(
  ctx: Context,
  params: unknown,
): Promise<{ entries: QueuedReview[]; pagination: Pagination }> {
  const { stage, mine, pagination: asked } = parseForm(format, params);
  const conditions = [
    raw("_deleted_at is null"),
    raw("(stage = 'in-review' or (_state <> 'published' and (stage = 'approved' or assignee is not null)))"),
  ];
  if (stage) conditions.push(sql`stage = ${stage}`);
  if (mine) conditions.push(sql`assignee = ${ctx.actor.kind === "staff" ? ctx.actor.id : null}`);
  const { rows, pagination } = await pageOfDrafts<Standing & { moved_at: string }>(ctx, "masthead_reviews", {
    where: allOf(conditions),
    order: raw("moved_at, type, entry_id"),
    paging: parsePaging(ctx, asked),
  });
  const names = new Map<number | null, string>((await listStaff(ctx)).map(({ id, name }) => [id, name]));
  const entries = rows.map((row) => ({
    document: documentRef(row),
    stage: row.stage,
    since: row.moved_at,
    assignee: names.get(row.assignee) ?? null,
    submitter: names.get(row.submitter) ?? null,
  }));
  return { entries, pagination };
}
