import { z } from "zod";
import {
  CmsError,
  invalid,
  parseForm,
  withPasswordHashed,
  type Context,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import { findByIdentifier, showMember } from "../accounts/find-member";
import { elevated } from "../acting";
import { findRole } from "../roles/roles";
import { USER_UID } from "../schemas";
import { optionsOf } from "../state";
import { queueCodeMail, type Origin } from "./code-mail";
import { applyPasswordRule, emailAddress, newPassword, newUsername } from "./forms";
import { issueJwt } from "./jwt";
import { loadJwtKey } from "./jwt-key";
import { limitAccount, limitAddress, perAccount } from "./limits";

const form = z.object({ username: newUsername, email: emailAddress, password: newPassword });

// Not even a project's `allowedFields` opens these.
const NEVER_ALLOWED = ["role", "confirmed", "blocked", "provider", "resetPasswordToken", "confirmationToken"];

function refuseOtherFields(input: Dictionary, allowedFields: readonly string[]): void {
  const allowed = [
    ...Object.keys(form.shape),
    ...allowedFields.filter((name) => !NEVER_ALLOWED.includes(name)),
  ];
  const refused = Object.keys(input).filter((name) => !allowed.includes(name));
  if (refused.length > 0) throw invalid(`Invalid parameters: ${refused.join(", ")}`);
}

/** Where addresses must be confirmed, the answer has no JWT and a mail is on its way. */
export async function registerMember(
  ctx: Context,
  input: Dictionary,
  { address, publicUrl }: Origin,
): Promise<{ jwt?: string; user: Entry | null }> {
  const { register, defaultRole, emailConfirmation } = optionsOf(ctx);
  if (!register.enabled) throw new CmsError("ApplicationError", "Register action is currently disabled");
  refuseOtherFields(input, register.allowedFields);
  const { username, password, ...account } = parseForm(form, input);
  const email = account.email.toLowerCase();
  await applyPasswordRule(ctx, password);
  await loadJwtKey(ctx);
  await limitAddress(ctx, "registrations", address);
  await limitAccount(ctx, perAccount.registration, email);

  async function store(tx: Context): Promise<Entry> {
    if ((await findByIdentifier(tx, email)) ?? (await findByIdentifier(tx, username)))
      throw new CmsError("ApplicationError", "Email or Username are already taken");
    const role = await findRole(tx, { type: defaultRole });
    if (!role) throw new CmsError("ApplicationError", `The default role, ${defaultRole}, does not exist.`);
    const data = { ...input, provider: "local", role: role.documentId, confirmed: !emailConfirmation };
    const member = await elevated(tx).documents(USER_UID).create({ data });
    if (emailConfirmation) await queueCodeMail(tx, { purpose: "confirmation", email, publicUrl });
    return member;
  }

  const { id, documentId } = await withPasswordHashed(password, () => ctx.transaction(store));
  const user = await showMember(ctx, documentId, { populate: ["role"] });
  return emailConfirmation ? { user } : { jwt: issueJwt(ctx, { id }), user };
}
