import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import busboy from "busboy";
import { CmsError, discardFiles, invalid, limits, receiveFile, type ReceivedFile } from "@/lib/cms";
import type { Call } from "../call";

const MAX_FILES = 100;

export interface UploadForm {
  files: ReceivedFile[];
  fields: Map<string, string[]>;
}

export function formParser(contentType: string | undefined): busboy.Busboy {
  try {
    const formLimits = {
      files: MAX_FILES,
      fields: 2 * MAX_FILES,
      fieldSize: limits.jsonBodyBytes / MAX_FILES,
    };
    return busboy({ headers: { "content-type": contentType }, defParamCharset: "utf8", limits: formLimits });
  } catch {
    throw invalid("An upload is sent as multipart/form-data.");
  }
}

/** Streams each file of a multipart body into the store. If any part fails, none is kept. */
export async function readUploadForm(call: Call, replacing?: { hash: string }): Promise<UploadForm> {
  const { ctx } = call.var;
  const parser = formParser(call.req.header("content-type"));
  const form: UploadForm = { files: [], fields: new Map() };
  let received: Promise<unknown> = Promise.resolve();
  let failure: unknown;

  function fail(error: unknown): void {
    failure ??= error;
    parser.destroy(error as Error);
  }

  parser.on("field", (name, value, { valueTruncated }) => {
    if (valueTruncated) fail(new CmsError("PayloadTooLargeError", `The field ${name} is too long.`));
    form.fields.set(name, [...(form.fields.get(name) ?? []), value]);
  });
  parser.on("file", (_field, content, { filename }) => {
    // The parser reports the same error; unheard, a waiting part's would end the process.
    content.on("error", () => undefined);
    received = received
      .then(
        async () =>
          failure ??
          form.files.push(await receiveFile(ctx, { name: filename || "file", content }, replacing)),
      )
      .catch(fail);
  });
  for (const event of ["filesLimit", "fieldsLimit"]) {
    parser.on(event, () =>
      fail(new CmsError("PayloadTooLargeError", `One upload holds at most ${MAX_FILES} files.`)),
    );
  }

  const body = call.req.raw.body ? Readable.fromWeb(call.req.raw.body as ReadableStream) : Readable.from([]);
  await pipeline(body, parser).catch(
    () => (failure ??= invalid("The upload was cut off or is not well formed.")),
  );
  await received;
  if (!failure) return form;
  await discardFiles(ctx, form.files);
  throw failure;
}
