import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { confirmedAccount, ownAccount } from "./own-account";
import { hashSecret } from "./secrets";
import { isLive } from "./sessions";

interface OwnSession {
  /** The one that is asking. */
  current: boolean;
  startedAt: string;
  usedAt: string;
  address: string | null;
  userAgent: string | null;
}

/** The one whose `secret` this is comes first, and then the last used. */
export async function listOwnSessions(ctx: Context, secret: string): Promise<OwnSession[]> {
  const { id } = await ownAccount(ctx);
  const current = hashSecret(secret);
  const rows = await ctx.db.all<Omit<OwnSession, "current"> & { secret_hash: string }>(sql`
    select secret_hash, started_at as "startedAt", used_at as "usedAt", address, user_agent as "userAgent"
    from masthead_sessions where staff_id = ${id} and ${isLive(ctx)}
    order by secret_hash = ${current} desc, used_at desc`);
  return rows.map(({ secret_hash, ...session }) => ({ current: secret_hash === current, ...session }));
}

/** It takes the password, or whoever had stolen a cookie could keep its owner out. */
export async function endOtherSessions(ctx: Context, secret: string, input: unknown): Promise<void> {
  const { id, email } = await confirmedAccount(ctx, input);
  await ctx.transaction(async (tx) => {
    await tx.db.run(
      sql`delete from masthead_sessions where staff_id = ${id} and secret_hash <> ${hashSecret(secret)}`,
    );
    await recordAudit(tx, { action: "staff.sign-out-elsewhere", subject: email });
  });
}
