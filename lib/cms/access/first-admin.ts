import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { CmsError } from "../errors";
import type { Dictionary } from "../values";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { openSession, type Device, type Session } from "./sessions";
import { createStaffMember } from "./staff";

const LINK_SECONDS = 7 * 24 * 60 * 60;

async function hasAdmin(ctx: Context): Promise<boolean> {
  return Boolean(await ctx.db.get(sql`select 1 from masthead_staff where role = 'admin' limit 1`));
}

/** The secret of a link that creates the first admin; null once the site has one. */
export async function issueSetupToken(ctx: Context): Promise<string | null> {
  if (await hasAdmin(ctx)) return null;
  const token = newSecret();
  await ctx.db.run(
    insertInto("masthead_setup_links", {
      secret_hash: hashSecret(token),
      expires_at: timeAfter(ctx.now(), LINK_SECONDS),
    }),
  );
  return token;
}

export async function setupState(
  ctx: Context,
  token: unknown,
): Promise<{ needed: boolean; validToken: boolean }> {
  const needed = !(await hasAdmin(ctx));
  const link = await ctx.db.get(
    sql`select 1 from masthead_setup_links
        where secret_hash = ${hashSecret(typeof token === "string" ? token : "")} and expires_at > ${ctx.now().toISOString()}`,
  );
  return { needed, validToken: needed && Boolean(link) };
}

export async function createFirstAdmin(
  ctx: Context,
  { token, ...account }: Dictionary,
  device: Device,
): Promise<Session> {
  async function requireLink(within: Context): Promise<void> {
    if ((await setupState(within, token)).validToken) return;
    throw new CmsError("ForbiddenError", "This link has been used or has expired.");
  }
  await requireLink(ctx);
  const admin = await createStaffMember(ctx, { ...account, role: "admin" }, async (tx) => {
    await requireLink(tx);
    await tx.db.run(sql`delete from masthead_setup_links`);
  });
  return openSession(ctx, admin, device);
}
