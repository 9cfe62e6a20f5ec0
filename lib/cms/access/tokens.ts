import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import { cachedLookup } from "../cache/cached-lookup";
import { ACCESS_TAG } from "../cache/changes";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { invalidFields } from "../errors";
import { refuseUnknownPermissions } from "./actions";
import { NO_PERMISSIONS, tokenTypes, type Actor, type TokenType } from "./actor";
import { secondsIn } from "./duration";
import { parseForm } from "./parse-form";
import { authorizeAdmin } from "./rights";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { shortName } from "./staff";

interface ApiToken {
  id: number;
  name: string;
  type: TokenType;
  /** Empty unless the type is `custom`. */
  permissions: string[];
  createdAt: string;
  expiresAt: string | null;
}

const newToken = z
  .object({
    name: z.string("A token needs a name.").pipe(shortName.min(1, "A token needs a name.")),
    type: z.enum(tokenTypes, `The type must be one of ${tokenTypes.join(", ")}.`),
    allow: z.array(z.string()).default([]),
    expiresIn: z
      .string()
      .transform(secondsIn)
      .pipe(z.number("A token expires in a length of time such as 12h or 30d."))
      .optional(),
  })
  .refine(({ type, allow }) => (type === "custom") === allow.length > 0, {
    path: ["allow"],
    message: "A custom token needs a list of allowed actions, and no other type takes one.",
  });

/** Answers the token, which can never be shown again: only its hash is stored. */
export async function createApiToken(ctx: Context, input: unknown): Promise<string> {
  authorizeAdmin(ctx);
  const { name, type, allow, expiresIn } = parseForm(newToken, input);
  refuseUnknownPermissions(ctx, allow);
  const secret = newSecret();
  const values = {
    name,
    type,
    secret_hash: hashSecret(secret),
    created_at: ctx.now().toISOString(),
    expires_at: expiresIn ? timeAfter(ctx.now(), expiresIn) : null,
  };
  await ctx.transaction(async (tx) => {
    const token = await tx.db.get<{ id: number }>(
      sql`${insertInto("masthead_tokens", values)} on conflict (name) do nothing returning id`,
    );
    if (!token) throw invalidFields([{ path: ["name"], message: `There is already a token named ${name}.` }]);
    for (const action of new Set(allow))
      await tx.db.run(insertInto("masthead_token_actions", { token_id: token.id, action }));
    const details = { type, allow, expiresAt: values.expires_at };
    await recordAudit(tx, { action: "token.create", subject: name, details });
  });
  return secret;
}

async function permissionsOfToken(ctx: Context, id: number): Promise<string[]> {
  const rows = await ctx.db.all<{ action: string }>(
    sql`select action from masthead_token_actions where token_id = ${id}`,
  );
  return rows.map(({ action }) => action).sort();
}

/** Oldest first, expired ones included. */
export async function listApiTokens(ctx: Context): Promise<ApiToken[]> {
  authorizeAdmin(ctx);
  const rows = await ctx.db.all<Omit<ApiToken, "permissions">>(
    sql`select id, name, type, created_at as "createdAt", expires_at as "expiresAt" from masthead_tokens order by id`,
  );
  return Promise.all(
    rows.map(async (row) => ({ ...row, permissions: await permissionsOfToken(ctx, row.id) })),
  );
}

/** Answers whether there was such a token. */
export async function revokeApiToken(ctx: Context, name: string): Promise<boolean> {
  authorizeAdmin(ctx);
  return ctx.transaction(async (tx) => {
    const token = await tx.db.get<{ createdAt: string }>(
      sql`delete from masthead_tokens where name = ${name} returning created_at as "createdAt"`,
    );
    // The time tells it from others that have had its name.
    if (token) await recordAudit(tx, { action: "token.revoke", subject: name, details: { ...token } });
    return token !== undefined;
  });
}

/** From the hash of a secret that only this process knows, to the stored hash of the token that it stands for. */
const borrowed = new Map<string, string>();

/**
 * A secret for the full-access token of this name, which is made if need be. It works in this process alone,
 * so nothing has to be kept that would open a server. Revoking the token ends it.
 */
export function borrowApiToken(ctx: Context, name: string): Promise<string> {
  authorizeAdmin(ctx);
  return ctx.transaction(async (tx) => {
    const token = await tx.db.get<{ secret_hash: string }>(
      sql`select secret_hash from masthead_tokens where name = ${name}`,
    );
    const stored = token?.secret_hash ?? hashSecret(await createApiToken(tx, { name, type: "full-access" }));
    const secret = newSecret();
    borrowed.set(hashSecret(secret), stored);
    return secret;
  });
}

const tokenWithHash = cachedLookup([ACCESS_TAG], async (ctx, hash: string) => {
  const token = await ctx.db.get<Omit<ApiToken, "permissions" | "createdAt">>(
    sql`select id, name, type, expires_at as "expiresAt" from masthead_tokens where secret_hash = ${hash}`,
  );
  if (!token) return undefined;
  const permissions: ReadonlySet<string> =
    token.type === "custom" ? new Set(await permissionsOfToken(ctx, token.id)) : NO_PERMISSIONS;
  return { ...token, permissions };
});

export async function actorOfToken(ctx: Context, secret: string, via: string): Promise<Actor | undefined> {
  const hash = hashSecret(secret);
  const token = await tokenWithHash(ctx, borrowed.get(hash) ?? hash);
  if (!token || (token.expiresAt !== null && token.expiresAt <= ctx.now().toISOString())) return undefined;
  return {
    kind: "token",
    id: token.id,
    name: token.name,
    role: token.type,
    permissions: token.permissions,
    via,
  };
}
