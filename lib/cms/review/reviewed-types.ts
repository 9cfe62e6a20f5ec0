import { z } from "zod";
import { parseForm } from "../access/parse-form";
import { authorizeCall, may } from "../access/rights";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { requireDrafts } from "../documents/publishing";
import type { ContentType } from "../schema/model";
import { CONFIGURE } from "./moves";
import { requiresReview } from "./store";

const format = z.strictObject({ required: z.boolean("required must be true or false.") });

/** The uids of the types that need review, among those whose drafts the actor may read. */
export async function reviewedTypes(ctx: Context): Promise<string[]> {
  const rows = await ctx.db.all<{ type: string }>(
    sql`select type from masthead_reviewed_types order by type`,
  );
  return rows.flatMap(({ type: uid }) => {
    const type = ctx.model.types.get(uid);
    return type?.drafts && may(ctx, type, "readDrafts") ? uid : [];
  });
}

/** Switching review off forgets where each document stood, but keeps what was said about it. */
export async function setReviewRequired(ctx: Context, type: ContentType, input: unknown): Promise<void> {
  authorizeCall(ctx, CONFIGURE);
  requireDrafts(type);
  const { required } = parseForm(format, input);
  await ctx.transaction(async (tx) => {
    if (required === (await requiresReview(tx, type))) return;
    await tx.db.run(sql`delete from masthead_reviews where type = ${type.uid}`);
    await tx.db.run(
      required
        ? sql`insert into masthead_reviewed_types (type) values (${type.uid})`
        : sql`delete from masthead_reviewed_types where type = ${type.uid}`,
    );
    await recordAudit(tx, {
      action: "settings.update",
      subject: `Review of ${type.route}`,
      details: { required },
    });
  });
}
