import { z } from "zod";
import type { CloudflareSettings } from "@/lib/cdn";
import { isHostRule, SetupError } from "@/lib/cms";
import { httpAddress, list, wholeNumber } from "./formats";

const HOSTS = "a list of host names, addresses and ranges, such as builds.internal,10.0.0.0/8";

/** The settings that bear on what Masthead itself calls. */
export const outsideVariables = {
  ALLOWED_PRIVATE_HOSTS: list.refine((rules) => rules.every(isHostRule), HOSTS).default([]),
  CLOUDFLARE_ZONE_ID: z
    .string()
    .regex(/^[\w-]+$/, "the zone's id, as its overview page shows it")
    .optional(),
  CLOUDFLARE_API_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, "an API token, with no spaces")
    .optional(),
  CLOUDFLARE_CACHE_SECONDS: wholeNumber(1, 99_999_999).default(86_400),
  CLOUDFLARE_API_URL: httpAddress.default("https://api.cloudflare.com/client/v4"),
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
