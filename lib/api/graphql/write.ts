import {
  CmsError,
  type ContentType,
  type Dictionary,
  type Documents,
  type Entry,
  type Params,
} from "@/lib/cms";
import { toParams } from "./arguments";
import type { Operation } from "./context";
import { asAnswer, documentIdIn } from "./read";

type Write = (operation: Operation, type: ContentType, args: Dictionary) => Promise<unknown>;

/** As in Strapi, `status` decides about publishing, whatever the data says of `publishedAt`. */
function dataIn({ data }: Dictionary): Dictionary {
  const { publishedAt, ...rest } = (data ?? {}) as Dictionary;
  return rest;
}

function orNull(error: unknown): null {
  if (error instanceof CmsError && error.name === "NotFoundError") return null;
  throw error;
}

function saving(
  save: (documents: Documents, documentId: string | null, params: Params) => Promise<Entry | null>,
): Write {
  return async ({ ctx, defaultStatus }, type, args) => {
    const params = { status: defaultStatus, ...toParams(type, args) };
    const entry = await save(ctx.documents(type.uid), documentIdIn(args), { ...params, data: dataIn(args) });
    return entry && asAnswer(entry, params);
  };
}

function moving(action: "publish" | "unpublish" | "discardDraft"): Write {
  return async ({ ctx }, type, args) => {
    const params = toParams(type, args);
    return asAnswer(await ctx.documents(type.uid)[action](documentIdIn(args), params), params);
  };
}

function purgeable({ ctx, mayPurge }: Operation, type: ContentType): Documents {
  if (!mayPurge) throw new CmsError("ForbiddenError", "Purging cannot be undone, so it needs confirm: true.");
  return ctx.documents(type.uid);
}

/** Each mutation of a content type, as one call to the document service. */
export const writes = {
  create: saving((documents, _documentId, params) => documents.create(params)),
  update: saving((documents, documentId, params) => documents.update(documentId, params).catch(orNull)),
  publish: moving("publish"),
  unpublish: moving("unpublish"),
  discardDraft: moving("discardDraft"),

  /** Strapi answers with the id that it was given, whether or not there was such a document. */
  async delete({ ctx }, type, args) {
    const documentId = documentIdIn(args);
    const binning = ctx.documents(type.uid).moveToBin(documentId, toParams(type, args));
    return documentId === null ? binning : binning.catch(orNull).then(() => ({ documentId }));
  },

  async restore({ ctx }, type, args) {
    const params = toParams(type, args);
    const documents = ctx.documents(type.uid);
    return asAnswer(await documents.restore(documentIdIn(args), { ...params, data: dataIn(args) }), params);
  },

  async purge(operation, type, args) {
    await purgeable(operation, type).purge(documentIdIn(args), toParams(type, args));
    return { documentId: args.documentId };
  },

  async emptyBin(operation, type, args) {
    const params = { ...toParams(type, args), before: args.before ?? undefined };
    return { count: await purgeable(operation, type).emptyBin(params) };
  },
} satisfies Record<string, Write>;
