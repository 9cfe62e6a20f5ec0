import { systemActor } from "../access/actor";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import { checkRevision } from "../documents/revision";
import { liveTranslation } from "../documents/rows";
import type { WriteParams } from "../documents/service";
import { CmsError, invalid, notFound } from "../errors";
import { ALL_LOCALES, type Entry } from "../query/query";
import { isReadable } from "../query/readable";
import { FILE_UID } from "../schema/model";
import { authorizeLiveChange } from "./authorize-live-change";
import { copyFile } from "./copy-file";
import type { StoredFile } from "./file-schema";
import { mediaKindOf } from "./media-kind";
import { removeBytes } from "./remove-bytes";
import { discardFiles, registerFile, type ReceivedFile } from "./upload-file";

type File = Entry & StoredFile & { name: string };

const KIND_NAMES = { images: "an image", videos: "a video", audios: "a recording", files: "a document" };
const LONGEST_STEM = 230;

/** A file that the actor may edit, whether or not they may read files. */
export async function fileToEdit(ctx: Context, documentId: string): Promise<File> {
  const files = ctx.as(systemActor(ctx.actor.via)).documents(FILE_UID);
  const { working } = await liveTranslation(ctx, files.type, { documentId, locale: ALL_LOCALES });
  authorize(ctx, files.type, "update", working);
  const file = await files.findOne(documentId);
  if (!file) throw notFound();
  return file as File;
}

function stemOf({ name, ext }: File): string {
  return (ext && name.toLowerCase().endsWith(ext) ? name.slice(0, -ext.length) : name).slice(0, LONGEST_STEM);
}

/** The right to edit a file covers what replacing it takes. History still names who did it. */
function elevated(ctx: Context): Context {
  return ctx.as({ ...ctx.actor, role: "system", editedRights: undefined, trusted: true });
}

async function putInBin(tx: Context, copy: ReceivedFile, file: File): Promise<void> {
  const { alternativeText, caption, focalPoint, folderId } = file;
  const { documentId } = await registerFile(tx, copy, { alternativeText, caption, focalPoint, folderId });
  await tx.documents(FILE_UID).moveToBin(documentId);
}

/**
 * Gives a file the content that was received for it. It keeps its id, description and links, its earlier
 * addresses lead to the new one, and its earlier content waits in the bin as a file of its own.
 */
export async function replaceFile(
  ctx: Context,
  documentId: string,
  { facts }: ReceivedFile,
  { data: info = {}, ifRevision }: Pick<WriteParams, "data" | "ifRevision">,
): Promise<Entry> {
  const file = await fileToEdit(ctx, documentId);
  // Visitors cannot be told apart, so each would own every other's uploads.
  if (ctx.actor.kind === "anonymous") throw new CmsError("ForbiddenError", "Sign in to replace a file.");
  const kind = mediaKindOf(file.mime);
  // A field that takes only images may hold this file.
  if (mediaKindOf(String(facts.mime)) !== kind)
    throw invalid(`${file.name} can only be replaced by ${KIND_NAMES[kind]}.`);

  // There is none if the bytes have gone missing, which is one reason to replace a file.
  const copy = await copyFile(ctx, file, `${stemOf(file)} (replaced)${file.ext}`);
  try {
    return await ctx.transaction(async (tx) => {
      if ((await fileToEdit(tx, documentId)).url !== file.url)
        throw new CmsError("ConflictError", `${file.name} has just been replaced by someone else.`);
      const address = { documentId, locale: ALL_LOCALES };
      checkRevision(ifRevision, (await liveTranslation(tx, tx.documents(FILE_UID).type, address)).working);
      await authorizeLiveChange(tx, documentId);
      if (Object.keys(info).length > 0) await tx.documents(FILE_UID).update(documentId, { data: info });
      if (copy) await putInBin(elevated(tx), copy, file);
      const name = info.name ?? (facts.ext === file.ext ? file.name : stemOf(file) + String(facts.ext));
      const files = elevated(tx).documents(FILE_UID);
      const fields = [...files.type.fields.values()].filter(
        (one) => one.kind === "scalar" && isReadable(tx, one),
      );
      const replaced = await files.update(documentId, {
        data: { ...facts, name },
        fields: fields.map((field) => field.name),
      });
      await removeBytes(tx, file);
      return replaced;
    });
  } catch (error) {
    await discardFiles(ctx, copy ? [copy] : []);
    throw error;
  }
}
