import { z } from "zod";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { invalidFields } from "../errors";
import { tokenTypes, type Actor, type TokenType } from "./actor";
import { parseForm } from "./parse-form";
import { hashSecret, newSecret } from "./secrets";

const newToken = z.object({
  name: z.string().trim().min(1, "A token needs a name.").max(100, "A name has at most 100 characters."),
  type: z.enum(tokenTypes, `The type must be one of ${tokenTypes.join(", ")}.`),
});

/** Answers the token, which can never be shown again: only its hash is stored. */
export async function createApiToken(ctx: Context, input: unknown): Promise<string> {
  const { name, type } = parseForm(newToken, input);
  const secret = newSecret();
  const values = { name, type, secret_hash: hashSecret(secret), created_at: ctx.now().toISOString() };
  const added = await ctx.db.run(sql`${insertInto("masthead_tokens", values)} on conflict (name) do nothing`);
  if (added === 0)
    throw invalidFields([{ path: ["name"], message: `There is already a token named ${name}.` }]);
  return secret;
}

/** Answers whether there was such a token. */
export async function revokeApiToken(ctx: Context, name: string): Promise<boolean> {
  return (await ctx.db.run(sql`delete from masthead_tokens where name = ${name}`)) > 0;
}

export async function actorOfToken(ctx: Context, secret: string, via: string): Promise<Actor | undefined> {
  const token = await ctx.db.get<{ id: number; name: string; type: TokenType }>(
    sql`select id, name, type from masthead_tokens where secret_hash = ${hashSecret(secret)}`,
  );
  return token && { kind: "token", id: token.id, name: token.name, role: token.type, via };
}
