import { isLoopback } from "@/lib/cms";
import type { Settings } from "../settings";
import { warning, type Finding } from "./finding";

// 128 bits in base 64, which is what Strapi generates.
const SHORTEST_JWT_SECRET = 22;

/** A name with no dot is taken for a container beside this one. */
function isRemote({ hostname }: URL): boolean {
  return /[.:]/.test(hostname) && !isLoopback(hostname);
}

function remoteAddress(text: string | undefined): URL | undefined {
  return text && URL.canParse(text) && isRemote(new URL(text)) ? new URL(text) : undefined;
}

function databaseFindings({ databaseUrl }: Settings): Finding[] {
  const url = remoteAddress(databaseUrl);
  if (!url || (url.searchParams.get("sslmode") ?? process.env.PGSSLMODE) === "verify-full") return [];
  return [
    warning(
      "DATABASE_URL does not insist on TLS with a checked certificate.",
      "Add ?sslmode=verify-full to it, and &sslrootcert=FILE if the database has an authority of its own.",
    ),
  ];
}

function plainHttpFindings({ s3, cloudflare, members }: Settings): Finding[] {
  const addresses = {
    S3_ENDPOINT: s3?.endpoint,
    CLOUDFLARE_API_URL: cloudflare?.apiUrl,
    MEMBER_RESET_URL: members.resetPasswordUrl,
  };
  return Object.entries(addresses)
    .filter(([, address]) => remoteAddress(address)?.protocol === "http:")
    .map(([name]) => warning(`What is sent to ${name} travels unencrypted.`, "Give it an https address."));
}

function secretFindings({ encryptionKeys }: Settings): Finding[] {
  if (encryptionKeys.length > 0) return [];
  const remedy = "Set ENCRYPTION_KEY to a long random text, and keep a copy of it apart from the backups.";
  return [warning("The database and its backups hold signing and two-factor secrets unencrypted.", remedy)];
}

function jwtFindings({ members: { jwtSecret } }: Settings): Finding[] {
  if (!jwtSecret || jwtSecret.length >= SHORTEST_JWT_SECRET) return [];
  const remedy = "Unset JWT_SECRET, and Masthead makes a strong one. That signs every member out.";
  return [warning("JWT_SECRET is short enough to guess from a JWT, and then to forge any member's.", remedy)];
}

/** What a public site sends or keeps with too little protection. */
export function checkEncryption(settings: Settings): Finding[] {
  return [databaseFindings, plainHttpFindings, secretFindings, jwtFindings].flatMap((check) =>
    check(settings),
  );
}
