import { firstBytes } from "../bytes";

type ArchiveKind = "tar" | "tar.gz" | "zip";

/** Enough to tell what kind of archive a file is. */
export function readHead(file: string): Promise<Buffer> {
  return firstBytes(file, 512);
}

/** Goes by the bytes, since names mislead. Any gzip file counts as `tar.gz` until it is read. */
export function kindOfHead(head: Buffer): ArchiveKind | undefined {
  const text = head.toString("latin1");
  if (text.startsWith("\x1f\x8b\x08")) return "tar.gz";
  if (text.startsWith("PK\x03\x04") || text.startsWith("PK\x05\x06")) return "zip";
  return text.startsWith("ustar", 257) ? "tar" : undefined;
}

export async function archiveKind(file: string): Promise<ArchiveKind | undefined> {
  return kindOfHead(await readHead(file));
}
