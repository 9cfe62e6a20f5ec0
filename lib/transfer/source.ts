import { createHash } from "node:crypto";
import type { Entry } from "@/lib/cms";

/** Something that was left out, and why. */
export interface Omission {
  /** Where it stands in the source: a file's path, say. */
  origin: string;
  reason: string;
}

export type Topic =
  | "encoding"
  | "date"
  | "draft"
  | "name"
  | "field"
  | "file"
  | "template"
  | "link"
  | "access"
  | "edit"
  | "other";

/** Records a decision or a loss that the person importing should know of. */
export type Note = (topic: Topic, message: string) => void;

export interface Remark {
  topic: Topic;
  message: string;
}

export interface StoredFile {
  id: number;
  documentId: string;
  url: string;
  mime: string;
}

/** A key, a fingerprint or a likeness, made from the facts that it stands for. */
export function markOf(...facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url");
}

/** `String` for a value from a file, where an object with a key called `toString` would make that throw. */
export function asText(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function asStoredFile({ id, documentId, url, mime }: Entry): StoredFile {
  return { id, documentId, url: String(url), mime: String(mime) };
}

export function isRemote(address: string): boolean {
  return /^https?:\/\//i.test(address);
}
