import { z } from "zod";
import { invalidFields, isEmail, type Context } from "@/lib/cms";
import { optionsOf } from "../state";

// Strapi's limit, which is bcrypt's. Front ends state it, and it keeps a way back to Strapi open.
const PASSWORD_BYTES = 72;

// The width of Strapi's columns. A name is copied into history and the audit log with all that its owner does.
const LONGEST_NAME = 255;

// What a mail server would read as a name, a comment or a second recipient.
const ADDRESS_SYNTAX = /[<>()[\]\\,;:"]/;

export function requiredText(name: string): z.ZodString {
  const required = `${name} is a required field.`;
  return z
    .string({ error: ({ input }) => (input === undefined ? required : `${name} must be text.`) })
    .min(1, required)
    .refine((text) => !text.includes("\0"), `${name} must not hold a NUL character.`);
}

function shortText(name: string): z.ZodString {
  return requiredText(name).max(LONGEST_NAME, `${name} must be at most ${LONGEST_NAME} characters.`);
}

export const newUsername = shortText("username");

export const emailAddress = shortText("email").refine(
  (text) => text === "" || (isEmail(text) && /@.+\./.test(text) && !ADDRESS_SYNTAX.test(text)),
  "email must be a valid email.",
);

export const newPassword = requiredText("password").refine(
  (text) => Buffer.byteLength(text) <= PASSWORD_BYTES,
  `Password must be less than ${PASSWORD_BYTES + 1} bytes.`,
);

export function confirmationOf(password: unknown): z.ZodString {
  return requiredText("passwordConfirmation").refine((text) => text === password, "Passwords do not match.");
}

/** Asks the project's `validatePassword`, which refuses by answering false or by throwing its reason. */
export async function applyPasswordRule(ctx: Context, password: string): Promise<void> {
  const { validatePassword } = optionsOf(ctx).validationRules;
  let message = "Password validation failed.";
  try {
    if (!validatePassword || (await validatePassword(password))) return;
  } catch (error) {
    if (error instanceof Error && error.message) message = error.message;
  }
  throw invalidFields([{ path: ["password"], message }]);
}
