import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { CSV_START, csvLine, type ContentType, type Context, type Dictionary } from "@/lib/cms";
import type { Exported, ExportOptions } from "../../export/exported";
import { typeNamed } from "../type-named";
import { cellOf } from "./csv-cells";
import { ExportedFiles } from "./exported-files";
import { keysOf, recordsOf, statusKey } from "./records";

type Writer = (type: ContentType, records: AsyncIterable<Dictionary>) => AsyncIterable<string>;

const WRITERS = {
  async *CSV(type, records) {
    const keys = keysOf(type);
    yield CSV_START + csvLine(keys);
    for await (const record of records)
      yield csvLine(keys.map((key) => cellOf(type.fields.get(key), record[key])));
  },
  async *JSON(_type, records) {
    let before = "";
    yield "[";
    for await (const record of records) {
      yield `${before}\n  ${JSON.stringify(record, null, 2).replaceAll("\n", "\n  ")}`;
      before = ",";
    }
    yield "\n]\n";
  },
} satisfies Record<string, Writer>;

/** Writes one type's entries to a file, which appears only once it is whole, and their files beside it. */
export async function exportTable(ctx: Context, path: string, options: ExportOptions): Promise<Exported> {
  const format = /\.csv$/i.test(path) ? "CSV" : "JSON";
  const type = typeNamed(ctx, options.type, "A table holds one type.");
  const files = new ExportedFiles(ctx, path);
  let entries = 0;
  async function* counted(): AsyncGenerator<Dictionary> {
    for await (const record of recordsOf(ctx, type, files)) {
      if (record[statusKey(type)] !== "modified") entries++;
      yield record;
    }
  }
  const partial = `${path}.${process.pid}.partial`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(WRITERS[format](type, counted()), createWriteStream(partial));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
  const missing = [...files.paths].filter(([, copy]) => copy === null).map(([url]) => url);
  const copied = files.paths.size - missing.length;
  return {
    format,
    counts: { [type.route]: entries, ...(copied > 0 && { files: copied }) },
    notes: missing.map((url) => `The site does not hold the file ${url}, so only its address was written.`),
  };
}
