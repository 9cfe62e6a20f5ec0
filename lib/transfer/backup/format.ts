import { createHash } from "node:crypto";
import type { DatabaseLayout } from "@/lib/cms";

// docs/backups.md describes the archive. Every release must read what earlier ones wrote.

/** Rises when an earlier release would misread an archive. */
export const FORMAT = 1;

export const MANIFEST = "masthead-backup.json";
export const CHECKSUM = "checksum";

export interface Manifest {
  format: number;
  /** The version of Masthead that wrote it. */
  release: string;
  createdAt: string;
  database: DatabaseLayout;
}

/** The folders of an archive, in their order. */
type Part = "tables" | "project" | "uploads";

export function pathIn(part: Part, path: string): string | undefined {
  return path.startsWith(`${part}/`) ? path.slice(part.length + 1) : undefined;
}

/** SHA-256 over each entry's path, size and bytes, so that none can be changed, added, dropped or moved. */
export class Checksum {
  private readonly hash = createHash("sha256");

  /** Passes the bytes on. They count once they have been read. */
  async *add(
    path: string,
    size: number,
    body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    this.hash.update(`${path}\n${size}\n`);
    for await (const chunk of body) {
      this.hash.update(chunk);
      yield chunk;
    }
  }

  finish(): string {
    return `sha256:${this.hash.digest("hex")}\n`;
  }
}
