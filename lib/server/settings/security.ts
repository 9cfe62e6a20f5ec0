import { z } from "zod";
import { parseProxyTrust, type ProxyTrust } from "@/lib/api/proxies";
import { secondsIn, type CmsOptions } from "@/lib/cms";
import { isOrigin, list } from "./formats";

const PROXIES = "off, a number of proxies, or a list of their addresses, such as loopback,10.0.0.0/8";
const ORIGINS = "*, none, or a list of addresses with no path, such as https://example.com";
const KEYS = "a key of at least 16 characters, or a list of them with the newest first";
const IDLE = "a length of time of at least 5m, such as 30m or 7d";

/** The settings that say whom Masthead believes, and what it locks its secrets with. */
export const securityVariables = {
  TRUST_PROXY: z
    .string()
    .transform(parseProxyTrust)
    .pipe(z.custom<ProxyTrust>(Boolean, PROXIES))
    .prefault("off"),
  CORS_ORIGINS: list
    .transform((origins) => (String(origins) === "none" ? [] : origins))
    .refine(
      (origins) => String(origins) === "*" || origins.every((one) => isOrigin(one) && !one.includes("*")),
      ORIGINS,
    )
    .transform((origins) => origins.map((origin) => (origin === "*" ? origin : new URL(origin).origin)))
    .optional(),
  ENCRYPTION_KEY: list.refine((keys) => keys.every((key) => key.length >= 16), KEYS).default([]),
  STAFF_TWO_FACTOR: z.enum(["optional", "required"], "optional or required").default("optional"),
  STAFF_IDLE_TIMEOUT: z.string().transform(secondsIn).pipe(z.number(IDLE).min(300, IDLE)).prefault("7d"),
};

export function sessionRulesOf(
  given: z.output<z.ZodObject<typeof securityVariables>>,
): CmsOptions["sessions"] {
  return { idleSeconds: given.STAFF_IDLE_TIMEOUT, requiresTwoFactor: given.STAFF_TWO_FACTOR === "required" };
}
