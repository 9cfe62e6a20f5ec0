import { randomUUID } from "node:crypto";
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newSecret, SetupError, type Context } from "@/lib/cms";
import { stateOf } from "../state";

/** Linked into place whole, so that two processes that start together end up with one secret. */
function createSecret(file: string): void {
  const partial = `${file}.${randomUUID()}`;
  writeFileSync(partial, newSecret(), { mode: 0o600, flush: true });
  try {
    linkSync(partial, file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // Some mounted volumes have no links.
    if (code !== "EEXIST") writeFileSync(file, readFileSync(partial), { mode: 0o600, flag: "wx" });
  } finally {
    rmSync(partial);
  }
}

function storedSecret(dataDir: string): string {
  const file = join(dataDir, "jwt-secret");
  if (!existsSync(file)) createSecret(file);
  const secret = readFileSync(file, "utf8").trim();
  if (secret === "") throw new SetupError(`${file} is empty. Remove it, and a new secret will be made.`);
  return secret;
}

/** The configured secret, or else one that is generated once and kept in the data folder. */
export function jwtKey(ctx: Context): Buffer {
  const state = stateOf(ctx);
  return (state.jwtKey ??= Buffer.from(state.options.jwtSecret || storedSecret(state.dataDir)));
}
