import { hash, randomBytes } from "node:crypto";

export function newSecret(): string {
  return randomBytes(32).toString("hex");
}

/** What is stored in place of a secret. With 256 random bits there is nothing to guess, so it can be fast. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret);
}

export function timeAfter(now: Date, seconds: number): string {
  return new Date(now.getTime() + seconds * 1000).toISOString();
}
