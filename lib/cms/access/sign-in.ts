import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { invalid, invalidFields } from "../errors";
import { parseForm } from "./parse-form";
import { verifyPassword } from "./passwords";
import { countAttempt, forgetAttempts, type RateLimit } from "./rate-limit";
import { openSession, type Device, type Session } from "./sessions";
import { emailAddress, type StaffMember } from "./staff";
import { hasTwoFactor } from "./two-factor/authenticator";
import { spendCode, typedCode, wrongCode } from "./two-factor/check-code";

const perAddress: RateLimit = { name: "sign-ins from one address", attempts: 100, seconds: 60 };
const perAccount: RateLimit = { name: "failed sign-ins to one account", attempts: 10, seconds: 300 };

const WRONG = "The email or password is wrong.";

const credentials = z.object({
  email: emailAddress,
  password: z.string("Enter a password."),
  code: typedCode.optional(),
});

type Account = StaffMember & { password_hash: string };

function findAccount({ db }: Context, email: string): Promise<Account | undefined> {
  return db.get(sql`select id, email, name, role, password_hash from masthead_staff where email = ${email}`);
}

/** The account, if this is its password. An unknown account takes as long as a wrong password. */
export async function checkCredentials(
  ctx: Context,
  email: string,
  password: string,
): Promise<Account | undefined> {
  // Counted before the check and forgotten on success, or guesses sent at once would all get through.
  await countAttempt(ctx, perAccount, email);
  const account = await findAccount(ctx, email);
  if (!(await verifyPassword(password, account?.password_hash)) || !account) return undefined;
  await forgetAttempts(ctx, perAccount, email);
  return account;
}

/** An unknown account and a wrong password get the same answer. Only the right password is asked for a code. */
export async function signIn(ctx: Context, input: unknown, device: Device): Promise<Session> {
  const { address } = device;
  const { email, password, code } = parseForm(credentials, input);
  const logFailure = (subject: string): Promise<void> =>
    recordAudit(ctx, { action: "staff.sign-in-failed", subject, details: { address } });

  await countAttempt(ctx, perAddress, address ?? "");
  const account = await checkCredentials(ctx, email, password);
  if (!account) {
    // What is no account's address may be a password, typed into the wrong box.
    await logFailure((await findAccount(ctx, email)) ? email : "an unknown account");
    throw invalid(WRONG);
  }

  const { password_hash, ...member } = account;
  if (await hasTwoFactor(ctx, member.id)) {
    if (!code) throw invalidFields([{ path: ["code"], message: "Enter the code from your app." }]);
    if (!(await spendCode(ctx, member, code))) {
      await logFailure(email);
      throw wrongCode();
    }
  }
  return ctx.transaction(async (tx) => {
    // A password that was changed during the slow check has ended every sign-in, and this one too.
    if ((await findAccount(tx, email))?.password_hash !== password_hash) throw invalid(WRONG);
    return openSession(tx, member, device);
  });
}
