import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import { CmsError, invalid } from "@/lib/cms";
import { importUpload, listImports, readImport, startUndo, stopImport } from "@/lib/transfer";
import type { Call, Routes } from "../call";
import { pageResponse } from "../page-response";
import { parseJson, queryOf } from "../request";
import { formParser } from "../rest/upload-form";
import { allNeed } from "../rights";
import { idIn } from "./id-in";

const BASE = "/api/_staff/imports";

/** The form holds `options`, as JSON, and after that one file. */
async function importForm(call: Call): Promise<number> {
  const parser = formParser(call.req.header("content-type"));
  const cutOff = invalid("The upload was cut off or is not well formed.");
  let options = "{}";
  let started: Promise<number> | undefined;
  parser.on("field", (name, value) => name === "options" && (options = value));
  parser.on("file", (_field, content, { filename: name = "" }) => {
    // The parser reports the same error; unheard, a part's would end the process.
    content.on("error", () => undefined);
    if (started) return void content.resume();
    const start = async () =>
      importUpload(call.var.ctx, { name, content, options: parseJson(options, "options") });
    started = start();
    started.catch((error: Error) => parser.destroy(error));
  });
  const body = call.req.raw.body ? Readable.fromWeb(call.req.raw.body as ReadableStream) : Readable.from([]);
  const isWhole = await pipeline(body, parser).then(
    () => true,
    () => false,
  );
  if (!started) throw isWhole ? invalid("Send the file to import.") : cutOff;
  return started.catch((error: unknown) =>
    Promise.reject(isWhole || error instanceof CmsError ? error : cutOff),
  );
}

export const importRoutes: Routes = allNeed("admin", {
  [BASE]: {
    async GET(call) {
      const { imports, pagination } = await listImports(call.var.ctx, queryOf(call).pagination);
      return pageResponse(call, { entries: imports, pagination });
    },
    POST: async (call) => call.json({ data: await readImport(call.var.ctx, await importForm(call)) }, 202),
  },
  [`${BASE}/:id`]: { GET: async (call) => call.json({ data: await readImport(call.var.ctx, idIn(call)) }) },
  [`${BASE}/:id/stop`]: {
    async POST(call) {
      await stopImport(call.var.ctx, idIn(call));
      return call.body(null, 204);
    },
  },
  [`${BASE}/:id/undo`]: {
    async POST(call) {
      const { finished } = await startUndo(call.var.ctx, idIn(call));
      finished.catch((error: unknown) => console.error(error));
      return call.json({ data: await readImport(call.var.ctx, idIn(call)) }, 202);
    },
  },
});
