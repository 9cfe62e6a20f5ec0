import {
  authorize,
  CmsError,
  invalid,
  isDictionary,
  notFound,
  type ContentType,
  type Dictionary,
  type Documents,
} from "@/lib/cms";
import type { Call, Handler, Routes } from "../call";
import { bodyOf, paramOf, queryOf } from "../request";
import { acceptedRevisions, entryResponse, saveHeaders } from "./etag";
import { inRequestedFormat } from "./v4-format";

/** How a route finds the document that it is about. */
export type Locate = (call: Call) => Promise<string | null>;

export function documentsOf(call: Call, type: ContentType): Documents {
  return call.var.ctx.documents(type.uid);
}

export async function writeParams(
  call: Call,
  type: ContentType,
  action: "create" | "update",
): Promise<Dictionary> {
  authorize(call.var.ctx, type, action);
  const body = await bodyOf(call);
  if (!isDictionary(body.data)) throw invalid('The body must be of the form {"data": {…}}.');
  // As in Strapi, `status` decides about publishing, whatever the body says of `publishedAt`.
  const { publishedAt, locale, ...data } = body.data;
  return { locale, ...queryOf(call), data, ...saveHeaders(call) };
}

export function binRoutes(type: ContentType, base: string, locate: Locate): Routes {
  const one = type.kind === "singleType" ? "" : "/:documentId";
  const recover: Handler = async (call) => {
    const { data = {} } = await bodyOf(call);
    if (!isDictionary(data)) throw invalid("data must be an object.");
    return entryResponse(
      call,
      type,
      await documentsOf(call, type).restore(await locate(call), { ...queryOf(call), data }),
    );
  };
  const purge: Handler = async (call) => {
    await documentsOf(call, type).purge(await locate(call), queryOf(call));
    return call.body(null, 204);
  };
  return {
    [`${base}/bin`]: {
      async GET(call) {
        const { entries, pagination } = await documentsOf(call, type).findInBin(queryOf(call));
        return call.json({ data: inRequestedFormat(call, type, entries), meta: { pagination } });
      },
    },
    [`${base}/bin/empty`]: {
      DELETE: async (call) =>
        call.json({ data: { count: await documentsOf(call, type).emptyBin(queryOf(call)) } }),
    },
    [`${base}/bin/:documentId/recover`]: { PUT: recover },
    [`${base}/:documentId/permanent-delete`]: { DELETE: purge },
    [`${base}${one}/soft-delete`]: {
      PUT: async (call) =>
        entryResponse(call, type, await documentsOf(call, type).moveToBin(await locate(call), queryOf(call))),
    },
  };
}

function versionRoutes(type: ContentType, path: string, locate: Locate): Routes {
  const put = (action: "publish" | "unpublish" | "discardDraft"): Routes[string] => ({
    async PUT(call) {
      const guard = action === "publish" && saveHeaders(call);
      return entryResponse(
        call,
        type,
        await documentsOf(call, type)[action](await locate(call), { ...queryOf(call), ...guard }),
      );
    },
  });
  return {
    [`${path}/publish`]: put("publish"),
    [`${path}/unpublish`]: put("unpublish"),
    [`${path}/discard-draft`]: put("discardDraft"),
    [`${path}/versions`]: {
      async GET(call) {
        const { versions, pagination } = await documentsOf(call, type).versions(
          await locate(call),
          queryOf(call),
        );
        return call.json({ data: versions, meta: { pagination } });
      },
    },
    [`${path}/versions/:id/diff`]: {
      GET: async (call) =>
        call.json({
          data: await documentsOf(call, type).diff(await locate(call), paramOf(call, "id"), queryOf(call)),
        }),
    },
    [`${path}/versions/:id/restore`]: {
      async POST(call) {
        const params = { ...queryOf(call), ifRevision: acceptedRevisions(call) };
        const { entry, leftOut } = await documentsOf(call, type).restoreVersion(
          await locate(call),
          paramOf(call, "id"),
          params,
        );
        return entryResponse(call, type, entry, 200, { leftOut });
      },
    },
  };
}

function entryHandlers(type: ContentType, locate: Locate): Routes[string] {
  return {
    async GET(call) {
      const entry = await documentsOf(call, type).findOne(await locate(call), queryOf(call));
      if (!entry) throw notFound();
      return entryResponse(call, type, entry);
    },
    PUT: async (call) =>
      entryResponse(
        call,
        type,
        await documentsOf(call, type).update(await locate(call), await writeParams(call, type, "update")),
      ),
    async DELETE(call) {
      try {
        await documentsOf(call, type).moveToBin(await locate(call), queryOf(call));
      } catch (error) {
        // Strapi answers 204 whether or not there was such a document.
        if (!(error instanceof CmsError && error.name === "NotFoundError")) throw error;
      }
      return call.body(null, 204);
    },
  };
}

export function documentRoutes(type: ContentType): Routes {
  const base = `/api/${type.route}`;
  const locate: Locate = async (call) => paramOf(call, "documentId") || null;
  const path = type.kind === "singleType" ? base : `${base}/:documentId`;
  const routes = {
    ...binRoutes(type, base, locate),
    ...versionRoutes(type, path, locate),
    [path]: entryHandlers(type, locate),
  };
  if (type.kind === "singleType") return routes;
  return {
    ...routes,
    [base]: {
      async GET(call) {
        const { entries, pagination } = await documentsOf(call, type).findPage(queryOf(call));
        return call.json({ data: inRequestedFormat(call, type, entries), meta: { pagination } });
      },
      POST: async (call) =>
        entryResponse(
          call,
          type,
          await documentsOf(call, type).create(await writeParams(call, type, "create")),
          201,
        ),
    },
  };
}
