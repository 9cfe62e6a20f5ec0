import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from "node:crypto";

const PREFIX = "sealed:1:";
const CIPHER = "aes-256-gcm";
const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts the secrets that must be read back, and so cannot be hashed. With no key, they stay as they are. */
export interface Vault {
  seal(secret: string): string;
  /** Undefined if it was sealed with a key that we do not have. */
  unseal(stored: string): string | undefined;
  /** True if `seal` could not do better. */
  isUpToDate(stored: string): boolean;
}

function encrypt(key: Buffer, secret: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key, iv);
  const body = Buffer.concat([cipher.update(secret), cipher.final()]);
  return PREFIX + Buffer.concat([iv, cipher.getAuthTag(), body]).toString("base64url");
}

function decrypt(key: Buffer, stored: string): string | undefined {
  if (!stored.startsWith(PREFIX)) return undefined;
  const bytes = Buffer.from(stored.slice(PREFIX.length), "base64url");
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return undefined;
  }
}

/** The first passphrase seals, and any of them unseals. */
export function openVault(passphrases: readonly string[]): Vault {
  const keys = passphrases.map((passphrase) => scryptSync(passphrase, "masthead vault", 32));
  const [newest] = keys;
  return {
    seal: (secret) => (newest ? encrypt(newest, secret) : secret),
    unseal: (stored) =>
      stored.startsWith(PREFIX)
        ? keys.map((key) => decrypt(key, stored)).find((secret) => secret !== undefined)
        : stored,
    isUpToDate: (stored) => (newest ? decrypt(newest, stored) !== undefined : !stored.startsWith(PREFIX)),
  };
}
