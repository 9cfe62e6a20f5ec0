import { invalidFields } from "../errors";

/** Refuses what a guesser tries first: a password that many have used, or the account's own address. */
export async function refuseCommonPassword(password: string, email: string): Promise<void> {
  // Loaded on first use: a server on which nobody sets a password need not hold the list.
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  const folded = password.toLowerCase();
  const obvious = ["masthead", email, email.slice(0, email.indexOf("@"))];
  if (obvious.includes(folded) || dictionary["passwords-common"].includes(folded))
    throw invalidFields([
      { path: ["password"], message: "This password is too easy to guess. Try a few unrelated words." },
    ]);
}
