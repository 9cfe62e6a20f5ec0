import { FILE_UID, isDictionary, type Dictionary } from "@/lib/cms";
import { reasonFor } from "../../import-error";
import { asText, isRemote } from "../../source";
import { bringBytes, namesOf } from "./file-bytes";
import { makeFolders } from "./folders";
import type { Adapter, Move } from "./move";

/** Whoever uploaded a file told Strapi its type. One that a browser would run or apply is served as text. */
function harmless(mime: unknown): string {
  if (typeof mime !== "string" || !/^[\w.+-]+\/[\w.+-]+$/.test(mime)) return "application/octet-stream";
  return /(java|ecma|j|live)script|html|css/i.test(mime) ? "text/plain" : mime;
}

async function adopt(move: Move, rendition: Dictionary, failures: string[]): Promise<Dictionary> {
  const names = namesOf(rendition);
  const facts = { ...names, mime: harmless(rendition.mime) };
  const url = asText(rendition.url);
  try {
    return { ...facts, url: `/uploads/${await bringBytes(move, rendition)}` };
  } catch (error) {
    failures.push(`${url} was not uploaded. ${reasonFor(error)}`);
    return { ...facts, url: isRemote(url) ? url : `/uploads/${names.hash}${names.ext}` };
  }
}

/** A file keeps its address and the sizes that Strapi made of it. One without bytes still gets its entry and links. */
export async function fileAdapter(move: Move): Promise<Adapter> {
  const files = move.run.ctx.documents(FILE_UID);
  const folderOf = await makeFolders(move);
  return async (row, note) => {
    // The same upload may be here from the export of another Strapi version, or of a copy of the site.
    const [same] = await files.findMany({
      filters: { hash: namesOf(row.data).hash },
      fields: ["documentId"],
    });
    const failures: string[] = [];
    const original = await adopt(move, row.data, failures);
    const formats: Dictionary = {};
    for (const [name, format] of Object.entries(Object(row.data.formats) as Dictionary))
      if (isDictionary(format)) formats[name] = { ...format, ...(await adopt(move, format, failures)) };
    if (failures[0]) note("file", failures[0]);
    const isHere = !isRemote(String(original.url));
    return {
      documentId: same?.documentId,
      data: {
        ...original,
        formats: isDictionary(row.data.formats) ? formats : null,
        ...(isHere && { provider: "local", provider_metadata: null }),
        folderId: await folderOf(row),
      },
    };
  };
}
