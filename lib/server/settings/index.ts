import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parse as parseEnv } from "dotenv";
import { z } from "zod";
import type { ProxyTrust } from "@/lib/api/proxies";
import type { CloudflareSettings } from "@/lib/cdn";
import { readConfigFile, SetupError, type CmsOptions, type S3Settings } from "@/lib/cms";
import type { MemberOverrides } from "@/lib/members";
import type { ShopSettings } from "@/lib/shop";
import type { BackupSettings } from "@/lib/transfer/backup";
import { backupSettingsOf, backupVariables } from "./backup";
import { isOrigin, list, onOrOff, wholeNumber } from "./formats";
import { logSettingsOf, logVariables, type LogSettings } from "./log";
import { memberOverridesOf, memberVariables } from "./members";
import { cloudflareSettingsOf, outsideVariables } from "./outside";
import { s3SettingsOf, s3Variables } from "./s3";
import { securityVariables, sessionRulesOf } from "./security";
import { shopSettingsOf, shopVariables } from "./shop";

export interface Settings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  publicUrl: string | undefined;
  dataDir: string;
  databaseUrl: string | undefined;
  locales: [string, ...string[]];
  responseCache: boolean;
  binRetentionDays: number;
  historyMaxVersions: number;
  auditRetentionDays: number;
  queryLimits: CmsOptions["queryLimits"];
  smtpUrl: string | undefined;
  mailFrom: string;
  members: MemberOverrides;
  backups: BackupSettings;
  shop: ShopSettings;
  privateHosts: string[];
  trustsProxy: ProxyTrust;
  /** Unset, a project decides, or else any origin may call. */
  corsOrigins: string[] | undefined;
  encryptionKeys: string[];
  sessions: CmsOptions["sessions"];
  cloudflare: CloudflareSettings | undefined;
  log: LogSettings;
  metricsToken: string | undefined;
  s3: S3Settings | undefined;
}

type Variables = Record<string, string | undefined>;

function isLocaleList(codes: string[]): codes is [string, ...string[]] {
  return (
    new Set(codes).size === codes.length &&
    codes.every((code) => /^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/.test(code))
  );
}

const format = z.object({
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, "a host name or an IP address")
    .default("127.0.0.1"),
  PORT: wholeNumber(0, 65_535).default(3000),
  PUBLIC_URL: z
    .string()
    .refine(isOrigin, "an address with no path, such as https://example.com")
    .transform((url) => new URL(url).origin)
    .optional(),
  DATA_DIR: z.string().default("./data"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "a postgres:// address, or unset for SQLite")
    .optional(),
  LOCALES: list.refine(isLocaleList, "a list of different locales, such as en,fr,pt-BR").default(["en"]),
  RESPONSE_CACHE: onOrOff.default(true),
  BIN_RETENTION_DAYS: wholeNumber(0, 36_500).default(30),
  HISTORY_MAX_VERSIONS: wholeNumber(0, 100_000).default(100),
  AUDIT_RETENTION_DAYS: wholeNumber(0, 36_500).default(365),
  SLOW_QUERY_MS: wholeNumber(0, 3_600_000).optional(),
  QUERY_TIMEOUT_MS: wholeNumber(1, 3_600_000).optional(),
  SMTP_URL: z
    .string()
    .refine((url) => /^smtps?:\/\/[^/]/.test(url) && URL.canParse(url), "an smtp:// or smtps:// address")
    .optional(),
  MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
      "a sender such as News <news@example.com>",
    )
    .optional(),
  ...memberVariables,
  ...backupVariables,
  ...shopVariables,
  ...outsideVariables,
  ...s3Variables,
  ...securityVariables,
  ...logVariables,
});

export const settingNames = Object.keys(format.shape);

/** A setting that is empty counts as unset. */
export function parseSettings(variables: Variables): Settings {
  const given = Object.fromEntries(settingNames.map((name) => [name, variables[name]?.trim() || undefined]));
  const result = format.safeParse(given);
  if (!result.success) {
    throw new SetupError(
      result.error.issues
        .map(({ path, message }) => `The setting ${String(path[0])} must be ${message}.`)
        .join("\n"),
    );
  }
  const { HOST, PORT, PUBLIC_URL, DATA_DIR, LOCALES, BIN_RETENTION_DAYS } = result.data;
  return {
    host: HOST,
    port: PORT,
    publicUrl: PUBLIC_URL,
    dataDir: resolve(DATA_DIR),
    databaseUrl: result.data.DATABASE_URL,
    locales: LOCALES as Settings["locales"],
    responseCache: result.data.RESPONSE_CACHE,
    binRetentionDays: BIN_RETENTION_DAYS,
    historyMaxVersions: result.data.HISTORY_MAX_VERSIONS,
    auditRetentionDays: result.data.AUDIT_RETENTION_DAYS,
    queryLimits: { slowMs: result.data.SLOW_QUERY_MS, timeoutMs: result.data.QUERY_TIMEOUT_MS },
    smtpUrl: result.data.SMTP_URL,
    mailFrom: result.data.MAIL_FROM ?? `no-reply@${PUBLIC_URL ? new URL(PUBLIC_URL).hostname : "localhost"}`,
    members: memberOverridesOf(result.data),
    backups: backupSettingsOf(result.data),
    shop: shopSettingsOf(result.data),
    privateHosts: result.data.ALLOWED_PRIVATE_HOSTS,
    trustsProxy: result.data.TRUST_PROXY,
    corsOrigins: result.data.CORS_ORIGINS,
    encryptionKeys: result.data.ENCRYPTION_KEY,
    sessions: sessionRulesOf(result.data),
    cloudflare: cloudflareSettingsOf(result.data),
    log: logSettingsOf(result.data, given),
    metricsToken: result.data.METRICS_TOKEN,
    s3: s3SettingsOf(result.data),
  };
}

/** The environment wins over `.env` in the working folder, and both over `fallbacks`. */
export function loadSettings(fallbacks: Variables = {}): Settings {
  const fromFile = existsSync(".env") ? parseEnv(readConfigFile(".env")) : {};
  return parseSettings({ ...fallbacks, ...fromFile, ...process.env });
}

export function publicUrlOf({ publicUrl, host }: Settings, port: number): string {
  const name = host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return publicUrl ?? new URL(`http://${name}:${port}`).origin;
}
