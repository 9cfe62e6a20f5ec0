import { posix } from "node:path";
import { FILE_UID, isDictionary, type Dictionary } from "@/lib/cms";
import { harmless } from "../../file-types";
import { reasonFor } from "../../import-error";
import { asText, isRemote } from "../../source";
import { bringBytes, namesOf } from "./file-bytes";
import { makeFolders } from "./folders";
import type { Adapter, Move } from "./move";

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

/** A browser that is offered a size without bytes shows a broken picture, so such a size is left out. */
async function adoptSizes(
  move: Move,
  sizes: Dictionary,
  isHere: boolean,
  failures: string[],
): Promise<Dictionary> {
  const kept: Dictionary = {};
  for (const [name, size] of Object.entries(sizes)) {
    if (!isDictionary(size)) continue;
    const copy = await adopt(move, size, failures);
    const url = String(copy.url);
    // A provider is relied on for the sizes only while it is relied on for the original.
    const hasBytes = isRemote(url) ? !isHere : (await move.run.ctx.files.open(posix.basename(url)))?.size;
    if (hasBytes) kept[name] = { ...size, ...copy };
    else if (failures.length === 0) failures.push(`${asText(size.url)} was not uploaded. It is empty.`);
  }
  return kept;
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
    const isHere = !isRemote(String(original.url));
    const { formats: sizes } = row.data;
    const formats = isDictionary(sizes) ? await adoptSizes(move, sizes, isHere, failures) : null;
    if (failures[0]) note("file", failures[0]);
    return {
      documentId: same?.documentId,
      data: {
        ...original,
        formats,
        ...(isHere && { provider: "local", provider_metadata: null }),
        folderId: await folderOf(row),
      },
    };
  };
}
