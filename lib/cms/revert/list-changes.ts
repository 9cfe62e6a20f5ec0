import { parseForm } from "../access/parse-form";
import { authorizeAdmin } from "../access/rights";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { paginationOf, type Pagination } from "../documents/reading";
import { parsePaging } from "../query/parse-paging";
import type { Params } from "../query/parse-query";
import type { Dictionary } from "../values";
import { changesIn, laterEditors } from "./changes";
import { periodFormat } from "./trail";
import { planUndo } from "./undo";

/** Those that exist, and revoked ones that the log remembers: revoking is the first thing to do about a mistake. */
export async function tokensWithChanges(
  ctx: Context,
): Promise<{ id: number; name: string; revoked: boolean }[]> {
  authorizeAdmin(ctx);
  const rows = await ctx.db.all<{ id: number; name: string; revoked: number }>(sql`
    select id, name, 0 as revoked from masthead_tokens union
    select actor_id, actor_name, 1 from masthead_audit
    where actor_kind = 'token' and actor_id not in (select id from masthead_tokens) order by revoked, id desc`);
  return rows.map((row) => ({ ...row, revoked: row.revoked === 1 }));
}

/** What one token has changed since a time, by whichever way it came in, with what reverting each would do. */
export async function listTokenChanges(
  ctx: Context,
  { pagination, ...params }: Params,
): Promise<{ changes: Dictionary[]; pagination: Pagination }> {
  authorizeAdmin(ctx);
  const period = parseForm(periodFormat, params);
  const paging = parsePaging(ctx, pagination);
  const all = await changesIn(ctx, period);
  const changes: Dictionary[] = [];
  for (const change of all.slice(paging.offset, paging.offset + paging.limit)) {
    const { key, uid, title, actions, lastAt, reverted, trail } = change;
    const plan = trail && (await planUndo(ctx, trail));
    changes.push({
      ...{ key, uid, title, actions, lastAt, reverted },
      documentId: trail?.documentId ?? null,
      locale: trail?.locale || null,
      inBin: Boolean(trail?.row?._deleted_at),
      obstacle: typeof plan === "string" ? plan : null,
      laterEditors: reverted ? [] : await laterEditors(ctx, period, change),
    });
  }
  return { changes, pagination: paginationOf(paging, all.length) };
}
