import { z } from "zod";
import { secondsIn, SetupError } from "@/lib/cms";

const DURATION = "must be a number of seconds, or a length of time such as 12h or 30d";

/** As Strapi takes it: a number of seconds, or text such as `30d`. */
export const lifetime = z
  .union([z.number(), z.string().transform(secondsIn)], DURATION)
  .pipe(z.number(DURATION).positive(DURATION));

const webAddress = z.url("must be a whole address, such as https://example.com/account");

type PasswordRule = (password: string) => unknown;

// Keys that are not named here belong to parts of Strapi's plugin that we do not have.
const format = z.object({
  jwtSecret: z.string().nullish(),
  jwt: z.object({ expiresIn: lifetime.prefault("30d") }).prefault({}),
  register: z
    .object({ enabled: z.boolean().default(true), allowedFields: z.array(z.string()).default([]) })
    .prefault({}),
  /** The `type` of the role that registering gives. */
  defaultRole: z.string().default("authenticated"),
  emailConfirmation: z.boolean().default(false),
  resetPasswordUrl: webAddress.optional(),
  confirmedUrl: webAddress.optional(),
  validationRules: z
    .object({
      validatePassword: z
        .custom<PasswordRule>((rule) => typeof rule === "function", "must be a function")
        .optional(),
    })
    .prefault({}),
  /** For each address and route; `interval` is in milliseconds. */
  ratelimit: z
    .object({
      enabled: z.boolean().default(true),
      max: z.number().positive().default(100),
      interval: z
        .union([
          z.number().min(1000),
          z.object({ min: z.number().positive() }).transform(({ min }) => min * 60_000),
        ])
        .default(60_000),
    })
    .prefault({}),
});

export type MemberOptions = z.output<typeof format>;

/** What the environment sets, for a site with no project. It wins over a project's options. */
export interface MemberOverrides {
  jwtSecret?: string | undefined;
  jwtSeconds?: number | undefined;
  registration?: boolean | undefined;
  emailConfirmation?: boolean | undefined;
  resetPasswordUrl?: string | undefined;
  confirmedUrl?: string | undefined;
}

/** `given` is `users-permissions.config` of a project's `config/plugins`. */
export function parseOptions(given: unknown, overrides: MemberOverrides): MemberOptions {
  const result = format.safeParse(given ?? {});
  if (!result.success) {
    const reasons = result.error.issues.map(
      ({ path, message }) =>
        `config/plugins: ${["users-permissions", "config", ...path].join(".")}: ${message}`,
    );
    throw new SetupError(reasons.join("\n"));
  }
  const options = result.data;
  return {
    ...options,
    jwtSecret: overrides.jwtSecret ?? options.jwtSecret,
    jwt: { expiresIn: overrides.jwtSeconds ?? options.jwt.expiresIn },
    register: { ...options.register, enabled: overrides.registration ?? options.register.enabled },
    emailConfirmation: overrides.emailConfirmation ?? options.emailConfirmation,
    resetPasswordUrl: overrides.resetPasswordUrl ?? options.resetPasswordUrl,
    confirmedUrl: overrides.confirmedUrl ?? options.confirmedUrl,
  };
}
