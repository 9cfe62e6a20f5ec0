import { anonymousActor, type Actor, type Context } from "@/lib/cms";
import { findMember, type Member } from "../accounts/find-member";
import { permissionsOfRole } from "../roles/current-rights";
import { optionsOf } from "../state";
import { hasEnded } from "./cutoffs";
import { issuedAt, verifyJwt } from "./jwt";

/** Someone who has not signed in, with the Public role's rights. */
export async function visitorActor(ctx: Context, via: string): Promise<Actor> {
  return anonymousActor(via, await permissionsOfRole(ctx, null));
}

export async function actorOfMember(
  ctx: Context,
  { id, username, role }: Member,
  via: string,
): Promise<Actor> {
  const permissions = await permissionsOfRole(ctx, role);
  return { kind: "member", id, name: username, role: "member", permissions, via };
}

/** The account and its role are read for each call, so a change to either holds at once. */
export async function actorOfJwt(ctx: Context, jwt: string, via: string): Promise<Actor | undefined> {
  const claims = await verifyJwt(ctx, jwt);
  if (!claims || !/^\d{1,15}$/.test(String(claims.id))) return undefined;
  const member = await findMember(ctx, { id: claims.id });
  if (!member || member.blocked || (optionsOf(ctx).emailConfirmation && !member.confirmed)) return undefined;
  if (await hasEnded(ctx, member.documentId, issuedAt(claims))) return undefined;
  return actorOfMember(ctx, member, via);
}
