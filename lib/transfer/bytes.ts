import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Context } from "@/lib/cms";

export async function firstBytes(path: string, length: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

export async function digestOf(
  content: AsyncIterable<Buffer>,
  spelling: "hex" | "base64url",
): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of content) hash.update(chunk);
  return hash.digest(spelling);
}

/** Puts bytes in the file store under a key that they had before. No document is made. */
export function putBytes({ files }: Context, key: string, content: AsyncIterable<Buffer>): Promise<void> {
  return files.withScratch(async (folder) => {
    await pipeline(content, createWriteStream(join(folder, "file")));
    await files.put(key, join(folder, "file"));
  });
}
