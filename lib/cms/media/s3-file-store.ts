import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { localFileStore, type FileStore } from "./file-store";
import { bodyOf, reasonIn, send, storeUnavailable, type S3Settings } from "./s3-client";

async function expectStatus(response: IncomingMessage, ...statuses: number[]): Promise<IncomingMessage> {
  if (statuses.includes(response.statusCode ?? 0)) return response;
  throw storeUnavailable(await reasonIn(response));
}

/** Keeps uploads in a bucket. Whatever goes wrong there is a 503. Files pass through `scratchFolder` on their way. */
export function s3FileStore(settings: S3Settings, scratchFolder: string): FileStore {
  async function* bytesOf(key: string, range?: { start: number; end: number }): AsyncGenerator<Buffer> {
    const headers = range && { Range: `bytes=${range.start}-${range.end}` };
    const response = await send(settings, { method: "GET", key, headers });
    yield* bodyOf(await expectStatus(response, range ? 206 : 200));
  }

  async function sizeOf(key: string): Promise<number | null> {
    let response = await send(settings, { method: "HEAD", key });
    response.resume();
    // That answer has no body, so it cannot tell a missing file from a missing bucket.
    if (response.statusCode !== 200) response = await send(settings, { method: "GET", key });
    if (response.statusCode === 200) {
      if (response.complete) response.resume();
      else response.destroy();
      return Number(response.headers["content-length"]);
    }
    const reason = await reasonIn(response);
    if (reason === "NoSuchKey") return null;
    throw storeUnavailable(reason);
  }

  return {
    isRemote: true,
    withScratch: localFileStore(scratchFolder).withScratch,
    async put(key, file) {
      const headers = { "Content-Type": "application/octet-stream" };
      (await expectStatus(await send(settings, { method: "PUT", key, headers, file }), 200)).resume();
    },
    async open(key) {
      const size = await sizeOf(key);
      if (size === null) return null;
      return { size, read: (range) => Readable.from(bytesOf(key, range), { objectMode: false }) };
    },
    async remove(key) {
      (await expectStatus(await send(settings, { method: "DELETE", key }), 200, 204, 404)).resume();
    },
  };
}
