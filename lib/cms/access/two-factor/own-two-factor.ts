import { z } from "zod";
import type { Context } from "../../context";
import { CmsError } from "../../errors";
import { announceAccountChange } from "../account-notices";
import { confirmedAccount, confirmOwnPassword, currentPassword, ownAccount } from "../own-account";
import { parseForm } from "../parse-form";
import { openSession, type Device, type Session } from "../sessions";
import { endSessions, type StaffMember } from "../staff";
import { addAuthenticator, hasTwoFactor, removeAuthenticator, spendAppCode } from "./authenticator";
import type { Enrolment } from "./authenticator";
import { spendCode, typedCode, wrongCode } from "./check-code";
import { countRecoveryCodes, issueRecoveryCodes } from "./recovery-codes";

async function requireState(ctx: Context, { id }: StaffMember, state: "on" | "off"): Promise<void> {
  const actual = (await hasTwoFactor(ctx, id)) ? "on" : "off";
  if (actual !== state) throw new CmsError("ConflictError", `Two-factor sign-in is ${actual}.`);
}

/** A signed-in browser that was left open is not enough to change how its account signs in. */
async function confirmBothFactors(ctx: Context, input: unknown): Promise<StaffMember> {
  const member = await ownAccount(ctx);
  const form = parseForm(z.strictObject({ currentPassword, code: typedCode }), input);
  await requireState(ctx, member, "on");
  await confirmOwnPassword(ctx, member, form.currentPassword);
  if (!(await spendCode(ctx, member, form.code))) throw wrongCode();
  return member;
}

export async function describeTwoFactor(
  ctx: Context,
): Promise<{ enabled: boolean; required: boolean; recoveryCodes: number }> {
  const { id } = await ownAccount(ctx);
  return {
    enabled: await hasTwoFactor(ctx, id),
    required: ctx.settings.sessions.requiresTwoFactor,
    recoveryCodes: await countRecoveryCodes(ctx, id),
  };
}

/** Nothing changes for signing in until `enableTwoFactor` has seen that the app works. */
export async function beginTwoFactor(ctx: Context, input: unknown, publicUrl: string): Promise<Enrolment> {
  const member = await confirmedAccount(ctx, input);
  return ctx.transaction(async (tx) => {
    await requireState(tx, member, "off");
    // A colon ends the issuer, so it has no port.
    return addAuthenticator(tx, member, new URL(publicUrl).hostname.replaceAll(":", "."));
  });
}

/** Signs the account out everywhere, and answers a new session for the caller. */
export async function enableTwoFactor(
  ctx: Context,
  input: unknown,
  device: Device,
): Promise<Session & { recoveryCodes: string[] }> {
  const member = await ownAccount(ctx);
  const { code } = parseForm(z.strictObject({ code: typedCode }), input);
  return ctx.transaction(async (tx) => {
    await requireState(tx, member, "off");
    if (!(await spendAppCode(tx, member.id, code))) throw wrongCode();
    await endSessions(tx, member.id);
    await announceAccountChange(tx, member, "staff.enable-two-factor");
    return {
      ...(await openSession(tx, member, device)),
      recoveryCodes: await issueRecoveryCodes(tx, member.id),
    };
  });
}

export async function renewRecoveryCodes(ctx: Context, input: unknown): Promise<string[]> {
  const member = await confirmBothFactors(ctx, input);
  return ctx.transaction(async (tx) => {
    await requireState(tx, member, "on");
    await announceAccountChange(tx, member, "staff.renew-recovery-codes");
    return issueRecoveryCodes(tx, member.id);
  });
}

export async function disableTwoFactor(ctx: Context, input: unknown): Promise<void> {
  const member = await confirmBothFactors(ctx, input);
  await ctx.transaction(async (tx) => {
    await removeAuthenticator(tx, member.id);
    await announceAccountChange(tx, member, "staff.disable-two-factor");
  });
}
