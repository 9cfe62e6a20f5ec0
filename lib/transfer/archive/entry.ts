import path from "node:path";
import { ImportError } from "../import-error";

/** A file in an archive. Folders are left out. */
export interface ArchiveEntry {
  /** Relative, with forward slashes, and never leading out of the archive. */
  path: string;
  size: number;
  /** Read it before asking for the next entry, or leave it unread. */
  body: AsyncIterable<Buffer>;
}

export interface ArchiveOptions {
  /** What messages call the archive. By default, its file name. */
  name?: string;
  /** The most that it may unpack to. By default 100 times its own size, or 512 MB if that is more. */
  maxBytes?: number;
}

const MB = 1024 * 1024;

/** The checks that every kind of archive shares, and their messages. */
export interface Guard {
  checkSize(bytes: number): void;
  safePath(entryName: string): string;
  notAFile(entryName: string): ImportError;
  /** Leaves alone an error that already has its message, and one that is the disk's. */
  damaged(cause: unknown): unknown;
  wrongKind(expected: string): ImportError;
}

export function guardFor(file: string, fileBytes: number, options: ArchiveOptions): Guard {
  const { name = path.basename(file), maxBytes = Math.max(512 * MB, 100 * fileBytes) } = options;
  return {
    checkSize(bytes: number): void {
      if (bytes <= maxBytes) return;
      throw new ImportError(
        `${name} unpacks to more than ${Math.ceil(maxBytes / MB)} MB, which is its limit.`,
      );
    },

    safePath(entryName: string): string {
      const parts = entryName.split(/[/\\]/);
      if (/^([/\\]|[a-z]:)|\0/i.test(entryName) || parts.includes("..")) {
        throw new ImportError(
          `${name} is refused: its entry "${entryName}" leads outside the archive's folder.`,
        );
      }
      return parts.filter((part) => part !== "" && part !== ".").join("/");
    },

    notAFile: (entryName: string): ImportError =>
      new ImportError(
        `${name} is refused: its entry "${entryName}" is a link or a device. Pack only files and folders.`,
      ),

    damaged: (cause: unknown): unknown =>
      cause instanceof ImportError || (cause instanceof Error && "syscall" in cause)
        ? cause
        : new ImportError(`${name} is cut off or damaged. Download or export it again.`, { cause }),

    wrongKind: (expected: string): ImportError => new ImportError(`${name} is not a ${expected} archive.`),
  };
}
