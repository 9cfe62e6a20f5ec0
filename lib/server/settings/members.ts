import { z } from "zod";
import { secondsIn } from "@/lib/cms";
import type { MemberOverrides } from "@/lib/members";
import { onOrOff } from "./formats";

const pageAddress = z.url("a whole address, such as https://example.com/account");

/** None has a default, since they win over what a project says. */
export const memberVariables = {
  JWT_SECRET: z.string().optional(),
  JWT_EXPIRES_IN: z
    .string()
    .transform(secondsIn)
    .pipe(z.number("a length of time such as 12h or 30d"))
    .optional(),
  MEMBER_REGISTRATION: onOrOff.optional(),
  MEMBER_EMAIL_CONFIRMATION: onOrOff.optional(),
  MEMBER_RESET_URL: pageAddress.optional(),
  MEMBER_CONFIRMED_URL: pageAddress.optional(),
};

export function memberOverridesOf(given: z.output<z.ZodObject<typeof memberVariables>>): MemberOverrides {
  return {
    jwtSecret: given.JWT_SECRET,
    jwtSeconds: given.JWT_EXPIRES_IN,
    registration: given.MEMBER_REGISTRATION,
    emailConfirmation: given.MEMBER_EMAIL_CONFIRMATION,
    resetPasswordUrl: given.MEMBER_RESET_URL,
    confirmedUrl: given.MEMBER_CONFIRMED_URL,
  };
}
