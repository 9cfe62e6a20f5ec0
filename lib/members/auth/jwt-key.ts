import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CmsError, newSecret, sharedSecret, type Context } from "@/lib/cms";
import { stateOf } from "../state";

/** A site that kept its secret in a file goes on with it, so that no member is signed out. */
function firstSecret(dataDir: string): string {
  const file = join(dataDir, "jwt-secret");
  return (existsSync(file) && readFileSync(file, "utf8").trim()) || newSecret();
}

/** Reads the configured secret, or else the site's own, which restoring a backup can change under a running server. */
export async function loadJwtKey(ctx: Context): Promise<void> {
  const state = stateOf(ctx);
  const secret =
    state.options.jwtSecret || (await sharedSecret(ctx, "jwt", () => firstSecret(state.dataDir)));
  state.jwtKey = secret === undefined ? undefined : Buffer.from(secret);
}

/** The key as it was last loaded. */
export function jwtKey(ctx: Context): Buffer {
  const key = stateOf(ctx).jwtKey;
  if (key) return key;
  throw new CmsError(
    "ServiceUnavailableError",
    "Members cannot sign in until ENCRYPTION_KEY holds the key that their secret was sealed with, or JWT_SECRET is set.",
  );
}
