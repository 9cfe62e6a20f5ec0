import {
  asList,
  authorize,
  discardFiles,
  FILE_UID,
  fileToEdit,
  invalid,
  isDictionary,
  notFound,
  registerFile,
  replaceFile,
  systemActor,
  uploadFromUrl,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import type { Call, Routes } from "../call";
import { bodyOf, paramOf, parseJson, queryOf } from "../request";
import { needs } from "../rights";
import { binRoutes, type Locate } from "./document-routes";
import { acceptedRevisions } from "./etag";
import { documentIdOf } from "./numeric-id";
import { readUploadForm, type UploadForm } from "./upload-form";

function withSignature(file: Entry): Dictionary {
  return { ...file, isUrlSigned: false };
}

function fileInfos({ fields }: UploadForm): Dictionary[] {
  return (fields.get("fileInfo") ?? [])
    .flatMap((text) => asList(parseJson(text, "fileInfo")))
    .map((info) => {
      if (!isDictionary(info)) throw invalid("fileInfo must be an object, or a list with one for each file.");
      const { name, folder, ...rest } = info;
      return name ? { name, ...rest } : rest;
    });
}

/** Links the files to the entry and field that the form names, if it names one. */
async function attach(tx: Context, { fields }: UploadForm, files: readonly Entry[]): Promise<void> {
  const [uid, id, field] = ["ref", "refId", "field"].map((name) => fields.get(name)?.[0]);
  if (!uid && !id && !field) return;
  if (!uid || !id || !field || !tx.model.types.has(uid))
    throw invalid("ref, refId and field must name a type, an entry and a field.");
  const { documentId, locale } = await documentIdOf(tx, uid, id);
  const documents = tx.documents(uid);
  // Attaching must not publish the rest of a draft.
  const draft = await tx
    .as(systemActor(tx.actor.via))
    .documents(uid)
    .findOne(documentId, { locale, status: "draft", withEditorial: true });
  const status =
    isDictionary(draft?.editorial) && draft.editorial.state === "published" ? "published" : "draft";
  await documents.update(documentId, {
    locale,
    status,
    data: { [field]: { connect: files.map((file) => file.id) } },
  });
}

function edit(call: Call, documentId: string, { files }: UploadForm, data: Dictionary): Promise<Entry> {
  const { ctx } = call.var;
  const params = { data, ifRevision: acceptedRevisions(call) };
  const [content, ...others] = files;
  if (others.length > 0) throw invalid("A file is replaced by one file, not by several.");
  return content
    ? replaceFile(ctx, documentId, content, params)
    : ctx.documents(FILE_UID).update(documentId, params);
}

async function upload(call: Call, type: ContentType): Promise<Response> {
  const { ctx } = call.var;
  const id = call.req.query("id");
  authorize(ctx, type, id === undefined ? "create" : "update");
  const edited =
    id === undefined ? undefined : await fileToEdit(ctx, (await documentIdOf(ctx, FILE_UID, id)).documentId);
  const form = await readUploadForm(call, edited);
  try {
    const infos = fileInfos(form);
    if (edited) return call.json(withSignature(await edit(call, edited.documentId, form, infos[0] ?? {})));
    if (form.files.length === 0) throw invalid("The upload holds no file. Send each in a part named files.");
    const entries = await ctx.transaction(async (tx) => {
      const files: Entry[] = [];
      for (const [index, file] of form.files.entries())
        files.push(await registerFile(tx, file, infos[index] ?? {}));
      await attach(tx, form, files);
      return files;
    });
    return call.json(entries.map(withSignature), 201);
  } catch (error) {
    await discardFiles(ctx, form.files);
    throw error;
  }
}

/** Strapi's upload API, which answers with bare values rather than `{ data, meta }`. */
export function uploadRoutes(type: ContentType): Routes {
  const base = "/api/upload/files";
  const locate: Locate = async (call) =>
    (await documentIdOf(call.var.ctx, FILE_UID, paramOf(call, "documentId"))).documentId;
  const files = (call: Call): ReturnType<Context["documents"]> => call.var.ctx.documents(FILE_UID);
  return {
    "/api/upload": {
      POST: needs({ uid: FILE_UID, action: "create", or: { uid: FILE_UID, action: "update" } }, (call) =>
        upload(call, type),
      ),
    },
    "/api/upload/from-url": {
      POST: needs({ uid: FILE_UID, action: "create" }, async (call) =>
        call.json(withSignature(await uploadFromUrl(call.var.ctx, await bodyOf(call))), 201),
      ),
    },
    ...binRoutes(type, base, locate),
    [base]: {
      GET: needs({ uid: FILE_UID, action: "find" }, async (call) =>
        call.json((await files(call).findMany(queryOf(call))).map(withSignature)),
      ),
    },
    [`${base}/:documentId`]: {
      GET: needs({ uid: FILE_UID, action: "findOne" }, async (call) => {
        const file = await files(call).findOne(await locate(call), queryOf(call));
        if (!file) throw notFound();
        return call.json(withSignature(file));
      }),
      DELETE: needs({ uid: FILE_UID, action: "bin" }, async (call) => {
        const { deleted, deleted_at, deleted_by, purge_at, ...file } = await files(call).moveToBin(
          await locate(call),
        );
        return call.json(withSignature(file));
      }),
    },
  };
}
