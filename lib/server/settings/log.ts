import { z } from "zod";

export const LEVELS = ["debug", "info", "warn", "error"] as const;
export type Level = (typeof LEVELS)[number];

export interface LogSettings {
  level: Level;
  /** Unset, a terminal gets text and anything else JSON. */
  format: "json" | "text" | undefined;
  /** The values of the settings that must never be written. */
  secrets: string[];
}

/** The settings that say how a running server is watched. */
export const logVariables = {
  LOG_LEVEL: z.enum(LEVELS, "debug, info, warn or error").default("info"),
  LOG_FORMAT: z.enum(["json", "text"], "json or text").optional(),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, "at least 16 characters, with no spaces")
    .optional(),
};

/** `given` is every setting as it was written. */
export function logSettingsOf(
  { LOG_LEVEL, LOG_FORMAT }: z.output<z.ZodObject<typeof logVariables>>,
  given: Record<string, string | undefined>,
): LogSettings {
  const secrets = Object.entries(given)
    .filter(([name]) => /SECRET|TOKEN|PASSWORD|ENCRYPTION_KEY/.test(name))
    .flatMap(([, value]) => value?.split(",").map((item) => item.trim()) ?? []);
  return { level: LOG_LEVEL, format: LOG_FORMAT, secrets };
}
