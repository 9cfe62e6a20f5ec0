import {
  CmsError,
  isDictionary,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type PendingSave,
} from "@/lib/cms";
import { permissionOf } from "../actions";
import { asSystem } from "../acting";
import { permissionsOfRole } from "../roles/current-rights";
import { refuseBeyondOwnRights } from "../roles/guard";
import { USER_UID } from "../schemas";
import { optionsOf } from "../state";
import { findMember, type Member } from "./find-member";

// What members and visitors may do to accounts, whichever route they come by. Strapi lets anyone who
// may edit their profile set any account's role and password.

function isSelf({ actor }: Context, member: Member | undefined): boolean {
  return actor.kind === "member" && actor.id === member?.id;
}

function requireManager({ actor }: Context, what: string): void {
  const manage = permissionOf("user.manage");
  if (!actor.permissions.has(manage))
    throw new CmsError("ForbiddenError", `To ${what} takes the action ${manage}.`);
}

/** Whoever can set an account's password has its rights. */
async function requireAuthorityOver(tx: Context, member: Member | undefined): Promise<void> {
  requireManager(tx, "change another member's account");
  if (member) await refuseBeyondOwnRights(tx, await permissionsOfRole(tx, member.role));
}

function namesCurrentRole(input: unknown, { role }: Member): boolean {
  const key = isDictionary(input) ? (input.documentId ?? input.id) : input;
  return role !== null && (key === role.documentId || key === role.id || key === String(role.id));
}

/** A profile form may send back the role and flags that it was given, as long as it changes none. */
export async function guardAccountSave(
  tx: Context,
  { documentId, data, current }: PendingSave,
): Promise<Dictionary> {
  const member = await findMember(tx, { documentId });
  const flag = (member ? ["confirmed", "blocked", "provider"] : ["confirmed", "blocked"]).find(
    (name) => data[name] !== undefined && data[name] !== current[name],
  );
  if (member && isSelf(tx, member)) {
    const { role, ...profile } = data;
    const refused = role === undefined || namesCurrentRole(role, member) ? flag : "role";
    if (refused) throw new CmsError("ForbiddenError", `You may not change ${refused} on your own account.`);
    // The new address would count as confirmed, though nobody has shown that it is theirs.
    const isNewAddress = typeof data.email === "string" && data.email.toLowerCase() !== current.email;
    if (isNewAddress && optionsOf(tx).emailConfirmation)
      throw new CmsError("ForbiddenError", "Addresses are confirmed here, so only staff can change yours.");
    return profile;
  }
  if (member) await requireAuthorityOver(tx, member);
  else if (flag) requireManager(tx, `set ${flag}`);
  return data;
}

async function findEvenInBin(tx: Context, documentId: string): Promise<Member | undefined> {
  const live = await findMember(tx, { documentId });
  if (live) return live;
  const { entries } = await asSystem(tx)
    .documents(USER_UID)
    .findInBin({ filters: { documentId }, populate: ["role"] });
  return entries[0] as Member | undefined;
}

/** Judges the account as the write left it, since a role can be named in many ways. */
export async function guardAccountWrite(tx: Context, { documentId, action }: DocumentEvent): Promise<void> {
  const member = await findEvenInBin(tx, documentId);
  const isOrdinaryNewcomer = action === "create" && member?.role?.type === optionsOf(tx).defaultRole;
  if (!isSelf(tx, member) && !isOrdinaryNewcomer) await requireAuthorityOver(tx, member);
}
