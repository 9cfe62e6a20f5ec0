import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { request as http, type IncomingMessage } from "node:http";
import { request as https } from "node:https";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import aws4 from "aws4";
import { unavailable, type CmsError } from "../errors";

export interface S3Settings {
  endpoint: string;
  region: string;
  bucket: string;
  /** Empty, or a folder with a slash at its end. */
  prefix: string;
  /** Whether the bucket is named in the path, and not in the host. */
  pathStyle: boolean;
  accessKeyId: string;
  secretAccessKey: string;
}

interface S3Request {
  method: "GET" | "HEAD" | "PUT" | "DELETE";
  key: string;
  headers?: Record<string, string>;
  /** The path of the body. */
  file?: string;
}

/** How long the store may be silent. It takes longer to answer a write, which it first copies or makes room for. */
const PATIENCE_MS = 10_000;
const WRITE_PATIENCE_MS = 30_000;
const RETRY_AFTER_MS = [50, 400];
const SILENCE = "ETIMEDOUT";

function silence(): Error {
  return Object.assign(new Error("The store did not answer."), { code: SILENCE });
}

/** `reason` is a code, of Node's or the store's. Whatever else they say may name an address or a key. */
export function storeUnavailable(reason: string, cause?: unknown): CmsError {
  return unavailable(`The file store is not available (${reason}).`, cause);
}

function asUnavailable(error: unknown): CmsError {
  return storeUnavailable((error as NodeJS.ErrnoException).code ?? "no answer", error);
}

function addressOf({ endpoint, bucket, prefix, pathStyle }: S3Settings, key: string): URL {
  const url = new URL(endpoint);
  if (!pathStyle) url.hostname = `${bucket}.${url.hostname}`;
  const names = [...(pathStyle ? [bucket] : []), ...(prefix + key).split("/")];
  url.pathname = `${url.pathname.replace(/\/$/, "")}/${names.map(encodeURIComponent).join("/")}`;
  return url;
}

/** The store checks the digest, so bytes that were damaged on the way are refused. */
async function describeBody(file: string): Promise<Record<string, string>> {
  const hash = createHash("sha256");
  let length = 0;
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    length += chunk.length;
  }
  return { "Content-Length": String(length), "X-Amz-Content-Sha256": hash.digest("hex") };
}

function sendOnce(settings: S3Settings, { method, key, headers, file }: S3Request): Promise<IncomingMessage> {
  const { region, accessKeyId, secretAccessKey } = settings;
  const url = addressOf(settings, key);
  const signed = aws4.sign(
    { service: "s3", region, method, host: url.host, path: url.pathname, headers },
    { accessKeyId, secretAccessKey },
  );
  return new Promise((resolve, reject) => {
    const options = { method, headers: signed.headers, timeout: file ? WRITE_PATIENCE_MS : PATIENCE_MS };
    const request = (url.protocol === "https:" ? https : http)(url, options, (response) => {
      request.setTimeout(0);
      resolve(response);
    });
    request.on("error", reject).on("timeout", () => request.destroy(silence()));
    if (!file) return void request.end();
    const body = createReadStream(file).on("error", (error) => request.destroy(error));
    body.pipe(request.on("close", () => body.destroy()));
  });
}

/** An answer's bytes. Only the wait for the store is timed: a reader may pause for as long as it likes. */
export async function* bodyOf(response: IncomingMessage): AsyncGenerator<Buffer> {
  const watch = (): NodeJS.Timeout => setTimeout(() => response.destroy(silence()), PATIENCE_MS);
  let timer = watch();
  try {
    for await (const chunk of response) {
      clearTimeout(timer);
      yield chunk as Buffer;
      timer = watch();
    }
  } catch (error) {
    throw asUnavailable(error);
  } finally {
    clearTimeout(timer);
  }
}

/** The store's name for what went wrong, such as `NoSuchKey`. It reads the answer to its end. */
export async function reasonIn(response: IncomingMessage): Promise<string> {
  return /<Code>(\w+)</.exec(await text(bodyOf(response)))?.[1] ?? `status ${response.statusCode}`;
}

/** Sends a signed request, and again if it fails in a way that may pass. It follows no redirect. */
export async function send(settings: S3Settings, request: S3Request): Promise<IncomingMessage> {
  const headers = { ...request.headers, ...(request.file && (await describeBody(request.file))) };
  for (let retries = 0; ; retries++) {
    const wait = RETRY_AFTER_MS[retries];
    try {
      const response = await sendOnce(settings, { ...request, headers });
      const { statusCode = 500 } = response;
      if (wait === undefined || (statusCode < 500 && statusCode !== 429)) return response;
      response.destroy();
    } catch (error) {
      if (wait === undefined || (error as NodeJS.ErrnoException).code === SILENCE) throw asUnavailable(error);
    }
    await sleep(wait);
  }
}
