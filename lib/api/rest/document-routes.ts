import {
  APPROVE,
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
import { needs, type Right } from "../rights";
import { documentsResponse } from "./documents-response";
import { acceptedRevisions, entryResponse, saveHeaders } from "./etag";
import { asksForV4, inRequestedFormat } from "./v4-format";

/** How a route finds the document that it is about. */
export type Locate = (call: Call) => Promise<string | null>;

function documentsOf(call: Call, type: ContentType): Documents {
  return call.get("ctx").documents(type.uid);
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
      GET: needs({ uid: type.uid, action: "readBin" }, async (call) => {
        const { entries, pagination } = await documentsOf(call, type).findInBin(queryOf(call));
        return call.json({ data: inRequestedFormat(call, type, entries), meta: { pagination } });
      }),
    },
    [`${base}/bin/empty`]: {
      DELETE: needs({ uid: type.uid, action: "purge" }, async (call) =>
        call.json({ data: { count: await documentsOf(call, type).emptyBin(queryOf(call)) } }),
      ),
    },
    [`${base}/bin/:documentId/recover`]: { PUT: needs({ uid: type.uid, action: "restore" }, recover) },
    [`${base}/:documentId/permanent-delete`]: { DELETE: needs({ uid: type.uid, action: "purge" }, purge) },
    [`${base}${one}/soft-delete`]: {
      PUT: needs({ uid: type.uid, action: "bin" }, async (call) =>
        entryResponse(call, type, await documentsOf(call, type).moveToBin(await locate(call), queryOf(call))),
      ),
    },
  };
}

function versionRoutes(type: ContentType, path: string, locate: Locate): Routes {
  const history: Right = { uid: type.uid, action: "update", or: { permission: APPROVE } };
  const put = (action: "publish" | "unpublish" | "discardDraft"): Routes[string] => ({
    PUT: needs({ uid: type.uid, action: action === "discardDraft" ? "update" : "publish" }, async (call) => {
      const guard =
        action === "publish"
          ? saveHeaders(call)
          : action === "discardDraft" && { ifRevision: acceptedRevisions(call) };
      return entryResponse(
        call,
        type,
        await documentsOf(call, type)[action](await locate(call), { ...queryOf(call), ...guard }),
      );
    }),
  });
  return {
    [`${path}/publish`]: put("publish"),
    [`${path}/unpublish`]: put("unpublish"),
    [`${path}/discard-draft`]: put("discardDraft"),
    [`${path}/versions`]: {
      GET: needs(history, async (call) => {
        const { versions, pagination } = await documentsOf(call, type).versions(
          await locate(call),
          queryOf(call),
        );
        return call.json({ data: versions, meta: { pagination } });
      }),
    },
    [`${path}/versions/:id/diff`]: {
      GET: needs(history, async (call) =>
        call.json({
          data: await documentsOf(call, type).diff(await locate(call), paramOf(call, "id"), queryOf(call)),
        }),
      ),
    },
    [`${path}/versions/:id/restore`]: {
      POST: needs({ uid: type.uid, action: "update" }, async (call) => {
        const params = { ...queryOf(call), ifRevision: acceptedRevisions(call) };
        const { entry, leftOut } = await documentsOf(call, type).restoreVersion(
          await locate(call),
          paramOf(call, "id"),
          params,
        );
        return entryResponse(call, type, entry, 200, { leftOut });
      }),
    },
  };
}

function entryHandlers(type: ContentType, locate: Locate): Routes[string] {
  return {
    GET: needs({ uid: type.uid, action: type.kind === "singleType" ? "find" : "findOne" }, async (call) => {
      const entry = await documentsOf(call, type).findOne(await locate(call), queryOf(call));
      if (!entry) throw notFound();
      return entryResponse(call, type, entry);
    }),
    PUT: needs({ uid: type.uid, action: "update" }, async (call) =>
      entryResponse(
        call,
        type,
        await documentsOf(call, type).update(await locate(call), await writeParams(call, type, "update")),
      ),
    ),
    DELETE: needs({ uid: type.uid, action: "bin" }, async (call) => {
      try {
        await documentsOf(call, type).moveToBin(await locate(call), queryOf(call));
      } catch (error) {
        // Strapi answers 204 whether or not there was such a document.
        if (!(error instanceof CmsError && error.name === "NotFoundError")) throw error;
      }
      return call.body(null, 204);
    }),
  };
}

async function listAsJson(call: Call, type: ContentType): Promise<string> {
  if (asksForV4(call)) {
    const { entries, pagination } = await documentsOf(call, type).findPage(queryOf(call));
    return JSON.stringify({ data: inRequestedFormat(call, type, entries), meta: { pagination } });
  }
  const { json, pagination } = await documentsOf(call, type).findJsonPage(queryOf(call));
  return `{"data":${json},"meta":${JSON.stringify({ pagination })}}`;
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
      GET: needs({ uid: type.uid, action: "find" }, async (call) =>
        documentsResponse(await listAsJson(call, type)),
      ),
      POST: needs({ uid: type.uid, action: "create" }, async (call) =>
        entryResponse(
          call,
          type,
          await documentsOf(call, type).create(await writeParams(call, type, "create")),
          201,
        ),
      ),
    },
  };
}
