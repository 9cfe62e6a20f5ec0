import { z } from "zod";

// Each message completes "The setting NAME must be …".

export const onOrOff = z.enum(["on", "off"], "on or off").transform((word) => word === "on");

export const list = z.string().transform((text) => text.split(",").map((item) => item.trim()));

export const httpAddress = z.url({ protocol: /^https?$/, error: "an http or https address" });

export function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  const expected = `a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .refine((number) => number >= least && number <= most, expected);
}

export function isOrigin(text: string): boolean {
  return /^https?:\/\/[^/?#@\s]+\/?$/i.test(text) && URL.canParse(text);
}
