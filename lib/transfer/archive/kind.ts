import { open } from "node:fs/promises";

export type ArchiveKind = "tar" | "tar.gz" | "zip";

/** The first bytes of a file: enough to tell what kind of archive it is. */
export async function readHead(file: string): Promise<Buffer> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(512), 0, 512, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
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
