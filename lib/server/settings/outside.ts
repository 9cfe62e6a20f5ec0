import { z } from "zod";
import type { CloudflareSettings } from "@/lib/cdn";
import { isHostRule, SetupError } from "@/lib/cms";

const HOSTS = "a list of host names, addresses and ranges, such as builds.internal,10.0.0.0/8";

/** The settings that bear on what Masthead itself calls. */
export const outsideVariables = {
  ALLOWED_PRIVATE_HOSTS: z
    .string()
    .transform((list) => list.split(",").map((rule) => rule.trim()))
    .refine((rules) => rules.every(isHostRule), HOSTS)
    .default([]),
  CLOUDFLARE_ZONE_ID: z
    .string()
    .regex(/^[\w-]+$/, "the zone's id, as its overview page shows it")
    .optional(),
  CLOUDFLARE_API_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, "an API token, with no spaces")
    .optional(),
  CLOUDFLARE_CACHE_SECONDS: z
    .string()
    .regex(/^[1-9]\d{0,7}$/, "a whole number of seconds, from 1 to 99999999")
    .transform(Number)
    .default(86_400),
  CLOUDFLARE_API_URL: z
    .url({ protocol: /^https?$/, error: "an http or https address" })
    .default("https://api.cloudflare.com/client/v4"),
};

export function cloudflareSettingsOf(
  given: z.output<z.ZodObject<typeof outsideVariables>>,
): CloudflareSettings | undefined {
  const { CLOUDFLARE_ZONE_ID: zoneId, CLOUDFLARE_API_TOKEN: token } = given;
  if (!zoneId && !token) return undefined;
  if (!zoneId || !token) {
    const names = ["CLOUDFLARE_ZONE_ID", "CLOUDFLARE_API_TOKEN"];
    const [missing, present] = zoneId ? names.toReversed() : names;
    throw new SetupError(`The setting ${missing} must be set, since ${present} is.`);
  }
  return {
    zoneId,
    token,
    apiUrl: given.CLOUDFLARE_API_URL.replace(/\/$/, ""),
    cacheSeconds: given.CLOUDFLARE_CACHE_SECONDS,
  };
}
