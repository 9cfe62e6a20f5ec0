import {
  isDictionary,
  isReadable,
  limits,
  notFound,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import type { Call, Routes } from "../call";
import { paramOf, queryOf } from "../request";
import { writeParams } from "../rest/document-routes";
import { entryResponse } from "../rest/etag";
import { needs } from "../rights";
import { everythingIn, linkLists, seeingPrivate } from "./content-query";
import { visibleStatuses } from "./visible-statuses";

/** Private fields are for those who may edit the document. A list of links that is too long is only counted. */
async function open(
  ctx: Context,
  type: ContentType,
  id: string | null,
  version: Dictionary,
): Promise<Entry | null> {
  const query = { ...version, withEditorial: true };
  const privileged = seeingPrivate(ctx, type);
  const lists = linkLists(type).filter((field) => isReadable(privileged, field));
  const counts = Object.fromEntries(lists.map(({ name }) => [name, { count: true }]));
  const outline = await privileged
    .documents(type.uid)
    .findOne(id, { ...query, fields: ["id"], populate: counts });
  if (!outline) return null;

  const reader = (outline.editorial as { can: Dictionary }).can.update ? privileged : ctx;
  const populate = everythingIn(reader, type);
  for (const { name } of lists) {
    const links = outline[name];
    if (name in populate && isDictionary(links) && Number(links.count) > limits.linksPerWrite)
      populate[name] = { count: true };
  }
  return reader.documents(type.uid).findOne(id, { ...query, populate });
}

/** Saves the draft. So that typing stays cheap, the answer leaves out the lists of links that were not sent. */
async function save(call: Call, type: ContentType, action: "create" | "update"): Promise<Entry> {
  const ctx = seeingPrivate(call.var.ctx, type);
  const given = await writeParams(call, type, action);
  const populate = everythingIn(ctx, type);
  for (const { name } of linkLists(type))
    if (name in populate && !Object.hasOwn(Object(given.data), name)) populate[name] = false;
  const params = { ...given, status: "draft", withEditorial: true, populate };
  const documents = ctx.documents(type.uid);
  return action === "create" ? documents.create(params) : documents.update(idOf(call), params);
}

function idOf(call: Call): string | null {
  return paramOf(call, "documentId") || null;
}

/** A document as its editor needs it. These take the same rights as the type's own routes. */
export function contentRoutes(type: ContentType): Routes {
  const base = `/api/_staff/content/${type.route}`;
  const document: Routes[string] = {
    GET: needs("staff", async (call) => {
      const { ctx } = call.var;
      for (const status of visibleStatuses(ctx, type)) {
        const entry = await open(ctx, type, idOf(call), { status, locale: queryOf(call).locale });
        if (entry) return entryResponse(call, type, entry);
      }
      throw notFound();
    }),
    PUT: needs("staff", async (call) => entryResponse(call, type, await save(call, type, "update"))),
  };
  if (type.kind === "singleType") return { [base]: document };
  return {
    [base]: {
      POST: needs("staff", async (call) => entryResponse(call, type, await save(call, type, "create"), 201)),
    },
    [`${base}/:documentId`]: document,
  };
}
