import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import busboy from "busboy";
import { parseJson, parseQueryString, textOf } from "@/lib/api/extension";
import { asList, CmsError, invalid, limits, type Dictionary } from "@/lib/cms";
import type { Exchange } from "./exchange";

/** Where `koa-body` keeps the text that a webhook's signature is checked against. */
const UNPARSED = Symbol.for("unparsedBody");
const MAX_PARTS = 1000;

/** A file in `ctx.request.files`, as formidable describes one. */
export interface FormFile {
  filepath: string;
  originalFilename: string;
  mimetype: string;
  size: number;
}

function mediaTypeOf({ koa }: Exchange): string {
  return koa.request.type.trim().toLowerCase();
}

function isMultipart(exchange: Exchange): boolean {
  return mediaTypeOf(exchange) === "multipart/form-data";
}

function parseText(text: string, type: string): unknown {
  if (type.endsWith("urlencoded")) return structuredClone(parseQueryString(text));
  if (text.trim() === "") return {};
  try {
    return parseJson(text, "The body");
  } catch (error) {
    if (type.endsWith("json")) throw error;
    return text;
  }
}

/** Reads JSON, a form or text into `ctx.request.body`. Any other body is left in the stream `ctx.req`. */
export async function readBody(exchange: Exchange): Promise<void> {
  const type = mediaTypeOf(exchange);
  if (exchange.isRead || !/^$|json$|urlencoded$|^text\//.test(type)) return;
  const rawBody = await textOf(exchange.call);
  const body = parseText(rawBody, type);
  if (body instanceof Object) Object.defineProperty(body, UNPARSED, { value: rawBody });
  Object.assign(exchange.koa.request, { body, rawBody });
}

function add(parts: Dictionary, name: string, value: unknown): void {
  parts[name] = name in parts ? [...asList(parts[name]), value] : value;
}

/** Streams a multipart form's files to a folder that goes when the request ends. */
export async function readForm(exchange: Exchange): Promise<void> {
  if (exchange.isRead || !isMultipart(exchange)) return;
  const { req, request } = exchange.koa;
  const folder = await mkdtemp(join(tmpdir(), "masthead-form-"));
  exchange.cleanUps.push(() => rm(folder, { recursive: true, force: true }));
  const [body, files] = [Object.create(null) as Dictionary, Object.create(null) as Dictionary];
  const saved: Promise<unknown>[] = [];
  let bytes = 0;
  let isTooLarge = false;

  async function* counted(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      isTooLarge ||= (bytes += chunk.length) > limits.uploadBytes;
      if (isTooLarge) return;
      yield chunk;
    }
  }
  function save(name: string, content: Readable, { filename, mimeType }: busboy.FileInfo): void {
    const file = {
      filepath: join(folder, `${saved.length}`),
      originalFilename: filename,
      mimetype: mimeType,
      size: 0,
    };
    const sink = createWriteStream(file.filepath);
    add(files, name, file);
    saved.push(
      pipeline(content, sink).then(
        () => void (file.size = sink.bytesWritten),
        (error: unknown) => error,
      ),
    );
  }

  let fault: unknown;
  try {
    const form = busboy({
      headers: req.headers,
      defParamCharset: "utf8",
      limits: { parts: MAX_PARTS, fieldSize: limits.jsonBodyBytes },
    });
    form.on("file", save).on("partsLimit", () => (isTooLarge = true));
    form.on("field", (name, value, { valueTruncated }) =>
      valueTruncated ? (isTooLarge = true) : add(body, name, value),
    );
    await pipeline(req, counted, form);
  } catch (error) {
    fault = invalid(`The form cannot be read: ${(error as Error).message}`);
  }
  const unsaved = (await Promise.all(saved)).find(Boolean);
  if (isTooLarge) {
    const megabytes = limits.uploadBytes / 1024 / 1024;
    throw new CmsError(
      "PayloadTooLargeError",
      `A form is at most ${megabytes} MB, in fewer than ${MAX_PARTS} parts.`,
    );
  }
  if (fault ?? unsaved) throw fault ?? unsaved;
  Object.assign(request, { body: { ...body }, files: { ...files } });
}
