import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import { CmsError, invalid } from "../errors";
import { newDocumentId } from "./rows";

/** The id for a new document. One that an import brings must be free in every type, since a link names no more. */
export async function freeDocumentId({ db, model }: Context, kept: string | undefined): Promise<string> {
  if (kept === undefined) return newDocumentId();
  if (!/^(?!\d+$)[\w-]{8,64}$/.test(kept))
    throw invalid(`“${kept}” is no document id, which has 8 to 64 letters and digits.`);
  for (const { table, singular } of model.types.values()) {
    if (await db.get(sql`select 1 from ${identifier(table)} where "documentId" = ${kept} limit 1`))
      throw new CmsError("ConflictError", `A ${singular} already has the document id ${kept}.`);
  }
  return kept;
}
