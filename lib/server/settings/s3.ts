import { isIP } from "node:net";
import { z } from "zod";
import { SetupError, type S3Settings } from "@/lib/cms";
import { onOrOff } from "./formats";

function isEndpoint(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, username, password, search, hash } = new URL(text);
  return /^https?:$/.test(protocol) && !username && !password && !search && !hash;
}

function isFolder(path: string): boolean {
  return path.split("/").every((name) => /^[\w.-]+$/.test(name) && !/^\.\.?$/.test(name));
}

/** The settings that put uploads in an S3-compatible store. */
export const s3Variables = {
  S3_ENDPOINT: z
    .string()
    .refine(isEndpoint, "the store's address, such as https://s3.eu-west-1.amazonaws.com")
    .optional(),
  S3_BUCKET: z
    .string()
    .regex(/^[a-z\d][\w.-]*$/i, "a bucket's name alone, such as my-site-media")
    .optional(),
  S3_ACCESS_KEY_ID: z
    .string()
    .regex(/^[!-~]+$/, "a key's id, with no spaces")
    .optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  S3_REGION: z
    .string()
    .regex(/^[\w-]+$/, "a region, such as eu-west-1 or auto")
    .default("us-east-1"),
  S3_PREFIX: z
    .string()
    .transform((path) => path.replace(/^\/|\/$/g, ""))
    .refine(isFolder, "a folder in the bucket, such as sites/news")
    .optional(),
  S3_PATH_STYLE: onOrOff.default(true),
};

const NEEDED = ["S3_ENDPOINT", "S3_BUCKET", "S3_ACCESS_KEY_ID", "S3_SECRET_ACCESS_KEY"] as const;

/** Neither the address nor the credentials have a default, so files can go nowhere that was not named. */
export function s3SettingsOf(given: z.output<z.ZodObject<typeof s3Variables>>): S3Settings | undefined {
  const present = NEEDED.find((name) => given[name]);
  if (!present) return undefined;
  const [endpoint = "", bucket = "", accessKeyId = "", secretAccessKey = ""] = NEEDED.map(
    (name) => given[name],
  );
  const missing = NEEDED.filter((name) => !given[name]);
  if (missing.length > 0)
    throw new SetupError(
      missing.map((name) => `The setting ${name} must be set, since ${present} is.`).join("\n"),
    );

  const pathStyle = given.S3_PATH_STYLE;
  if (!pathStyle && isIP(new URL(endpoint).hostname.replace(/^\[|\]$/g, "")))
    throw new SetupError("The setting S3_PATH_STYLE must be on, since S3_ENDPOINT is an IP address.");
  const prefix = given.S3_PREFIX ? `${given.S3_PREFIX}/` : "";
  return { endpoint, bucket, accessKeyId, secretAccessKey, region: given.S3_REGION, prefix, pathStyle };
}
