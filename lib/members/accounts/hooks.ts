import {
  CmsError,
  invalidKey,
  type Context,
  type Dictionary,
  type DocumentEvent,
  type PendingSave,
} from "@/lib/cms";
import { forgetCodes, storeCode } from "../auth/codes";
import { endSignIns, forgetSignIns } from "../auth/cutoffs";
import { findByIdentifier, findMember } from "./find-member";

async function takenName(tx: Context, documentId: string, data: Dictionary): Promise<string | undefined> {
  for (const [field, label] of [
    ["username", "Username"],
    ["email", "Email"],
  ] as const) {
    const name = data[field];
    if (typeof name === "string" && (await findByIdentifier(tx, name, { documentId: { $ne: documentId } })))
      return label;
  }
  return undefined;
}

/** Project code that sends its own mail sets Strapi's token fields. They become codes, and so stay out of the history. */
async function takeCodes(tx: Context, documentId: string, data: Dictionary): Promise<Dictionary> {
  const { resetPasswordToken, confirmationToken, ...rest } = data;
  const given = [
    ["resetPasswordToken", "reset", resetPasswordToken],
    ["confirmationToken", "confirmation", confirmationToken],
  ] as const;
  for (const [field, purpose, code] of given) {
    if (code === undefined) continue;
    if (tx.actor.kind !== "system") throw invalidKey(field, "data");
    if (typeof code === "string" && code !== "") await storeCode(tx, documentId, purpose, code);
    else await forgetCodes(tx, documentId, purpose);
  }
  return rest;
}

export async function beforeAccountSave(
  tx: Context,
  { documentId, current, ...save }: PendingSave,
): Promise<Dictionary> {
  const data = { ...save.data };
  if (typeof data.email === "string") data.email = data.email.toLowerCase();
  const changed = Object.fromEntries(
    Object.entries(data).filter(([field, value]) => value !== undefined && value !== current[field]),
  );
  const taken = await takenName(tx, documentId, changed);
  if (taken) throw new CmsError("ApplicationError", `${taken} already taken`);

  // A code that was sent to the old address must not vouch for the new one.
  if ("email" in changed) await forgetCodes(tx, documentId);
  if (data.password !== undefined) {
    await forgetCodes(tx, documentId, "reset");
    await endSignIns(tx, documentId);
  }
  return takeCodes(tx, documentId, data);
}

export async function afterAccountWrite(tx: Context, { documentId, action }: DocumentEvent): Promise<void> {
  if (action === "purge") return forgetSignIns(tx, documentId);
  const member = await findMember(tx, { documentId });
  const taken = action === "restore" && member && (await takenName(tx, documentId, member));
  if (taken) throw new CmsError("ConflictError", `It cannot be restored: ${taken} already taken.`);

  const isShutOut = !member || member.blocked;
  if (isShutOut) await forgetCodes(tx, documentId);
  // Another database may have signed a JWT for this id with the same secret.
  if (isShutOut || action === "create") await endSignIns(tx, documentId);
}
