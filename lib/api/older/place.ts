import { systemActor, type ContentType, type Context, type Documents, type Params } from "@/lib/cms";

/** Where an older front end's `id` points today. It names one translation, where a document id names them all. */
export interface Place {
  documentId: string | undefined;
  locale: string | undefined;
  id: number | undefined;
  state: "missing" | "binned" | "draft" | "published";
}

/** Nothing that it reads may be shown until today's API has let the caller in. */
export function unguarded(ctx: Context, type: ContentType): Documents {
  return ctx.as(systemActor(ctx.actor.via)).documents(type.uid);
}

/** A single type has no `id`. One that is no number is a document id, as MongoDB's become on import. */
export async function placeOf(
  ctx: Context,
  type: ContentType,
  id: string | undefined,
  asked: unknown,
): Promise<Place> {
  const locale = typeof asked === "string" ? asked : undefined;
  const isNumber = /^\d{1,9}$/.test(id ?? "");
  const params: Params = {
    filters: id === undefined ? {} : { [isNumber ? "id" : "documentId"]: id },
    locale: isNumber ? "*" : locale,
    fields: type.localized ? ["locale"] : ["id"],
  };
  const documents = unguarded(ctx, type);
  const searches = {
    published: () => documents.findMany(params),
    draft: () => documents.findMany({ ...params, status: "draft" }),
    binned: async () => (await documents.findInBin(params)).entries,
  };
  for (const state of ["published", "draft", "binned"] as const) {
    const [found] = await searches[state]();
    if (!found) continue;
    const own = isNumber && type.localized ? String(found.locale) : locale;
    return { documentId: found.documentId, id: found.id, locale: own, state };
  }
  return { documentId: id, id: undefined, locale, state: "missing" };
}

export function isLive({ state }: Place): boolean {
  return state === "draft" || state === "published";
}

/** The version of it that an older Strapi would hold. */
export function statusOf({ state }: Place): "draft" | "published" {
  return state === "draft" ? "draft" : "published";
}
