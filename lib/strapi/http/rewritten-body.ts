import { openAsBlob } from "node:fs";
import { asList } from "@/lib/cms";
import type { Exchange } from "./exchange";
import type { FormFile } from "./request-body";

function asText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

function quoted(name: string): string {
  return `"${String(name).replaceAll(/["\r\n]/g, encodeURIComponent)}"`;
}

/**
 * Not a `FormData`, which Node 24 encodes in the background: were the handler to stop reading it, or its files
 * to go, nobody could catch the failure, and the process would end. A blob is read only as it is asked for.
 */
async function encodeForm(fields: object, files: object): Promise<Blob> {
  const boundary = crypto.randomUUID();
  const opening = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
  const parts: BlobPart[] = [];
  for (const [name, values] of Object.entries(fields))
    for (const value of asList(values)) parts.push(`${opening(name)}\r\n\r\n${asText(value)}\r\n`);
  for (const [name, ofName] of Object.entries(files)) {
    for (const { filepath, mimetype, originalFilename = "blob" } of asList(
      ofName as Partial<FormFile> & { filepath: string },
    )) {
      const content = await openAsBlob(filepath, { type: mimetype ?? "" });
      const type = content.type || "application/octet-stream";
      parts.push(
        `${opening(name)}; filename=${quoted(originalFilename)}\r\nContent-Type: ${type}\r\n\r\n`,
        content,
        "\r\n",
      );
    }
  }
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

/** The body as code has left it, for a native handler. Null if it has not been read. */
export async function rewrittenBody({ koa: { request } }: Exchange): Promise<BodyInit | null> {
  if (request.files) return encodeForm(request.body ?? {}, request.files);
  return request.body === undefined ? null : asText(request.body);
}
