import { z } from "zod";
import { livesByPermissions } from "../access/actor";
import { parseForm } from "../access/parse-form";
import { authorize, reachOf } from "../access/rights";
import { markChanged } from "../cache/changes";
import type { Context } from "../context";
import { identifier, insertInto, sql } from "../database/sql";
import { CmsError, invalidFields, notFound } from "../errors";
import { FILE_UID } from "../schema/model";

interface Folder {
  id: number;
  name: string;
  /** Null at the top of the library. */
  parentId: number | null;
}

const folderForm = z.strictObject({
  name: z
    .string("A folder needs a name.")
    .trim()
    .min(1, "A folder needs a name.")
    .max(100, "A name has at most 100 characters.")
    .regex(/^[^/\p{Cc}]*$/u, "A name cannot hold a slash or a control character."),
  parentId: z.int32("parentId is a folder's id.").nullable().default(null),
});

/** Folders are how the staff keep order. Members and visitors never see them. */
export function authorizeLibrary(ctx: Context, action: "find" | "create" | "update"): void {
  const { type } = ctx.documents(FILE_UID);
  authorize(ctx, type, action);
  // A folder holds everyone's files, so the right to edit one's own is not enough.
  if (livesByPermissions(ctx.actor) || reachOf(ctx, type, action) !== "all")
    throw new CmsError("ForbiddenError", "You may not do this with the media library's folders.");
}

export function allFolders({ db }: Context): Promise<Folder[]> {
  return db.all(sql`select id, name, parent_id as "parentId" from masthead_folders order by id`);
}

/** With the number of files that each holds, not counting its own folders'. */
export async function listFolders(ctx: Context): Promise<(Folder & { files: number })[]> {
  authorizeLibrary(ctx, "find");
  const counts = await ctx.db.all<{ id: number; files: number }>(sql`
    select "folderId" as id, cast(count(*) as integer) as files from ${identifier(ctx.documents(FILE_UID).type.table)}
    where _deleted_at is null group by "folderId"`);
  const filesIn = new Map(counts.map(({ id, files }) => [id, files]));
  return (await allFolders(ctx))
    .map((folder) => ({ ...folder, files: filesIn.get(folder.id) ?? 0 }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

function refuseMisplaced(
  folders: readonly Folder[],
  { id, name, parentId }: Omit<Folder, "id"> & { id?: number },
): void {
  const refusal = (field: string, message: string): Error => invalidFields([{ path: [field], message }]);
  for (let above = parentId; above !== null;) {
    const parent = folders.find((folder) => folder.id === above);
    if (!parent) throw refusal("parentId", "That folder no longer exists.");
    if (parent.id === id) throw refusal("parentId", "A folder cannot be moved into itself.");
    above = parent.parentId;
  }
  const neighbours = folders.filter((other) => other.parentId === parentId && other.id !== id);
  if (neighbours.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    throw refusal("name", `There is already a folder named ${name} there.`);
}

export async function createFolder(ctx: Context, input: unknown): Promise<Folder> {
  authorizeLibrary(ctx, "create");
  const folder = parseForm(folderForm, input);
  return ctx.transaction(async (tx) => {
    refuseMisplaced(await allFolders(tx), folder);
    const insert = insertInto("masthead_folders", { name: folder.name, parent_id: folder.parentId });
    return (await tx.db.get(sql`${insert} returning id, name, parent_id as "parentId"`)) as Folder;
  });
}

async function place(tx: Context, folders: readonly Folder[], folder: Folder): Promise<void> {
  refuseMisplaced(folders, folder);
  await tx.db.run(
    sql`update masthead_folders set name = ${folder.name}, parent_id = ${folder.parentId} where id = ${folder.id}`,
  );
}

function folderIn(folders: readonly Folder[], id: number): Folder {
  const folder = folders.find((candidate) => candidate.id === id);
  if (!folder) throw notFound("There is no such folder.");
  return folder;
}

/** Renames or moves a folder. No file's address changes. */
export async function updateFolder(ctx: Context, id: number, input: object): Promise<Folder> {
  authorizeLibrary(ctx, "update");
  return ctx.transaction(async (tx) => {
    const folders = await allFolders(tx);
    const { name, parentId } = folderIn(folders, id);
    const folder = { id, ...parseForm(folderForm, { name, parentId, ...input }) };
    await place(tx, folders, folder);
    return folder;
  });
}

/** What the folder held moves up into its parent, binned files included. */
export async function removeFolder(ctx: Context, id: number): Promise<void> {
  authorizeLibrary(ctx, "update");
  await ctx.transaction(async (tx) => {
    const folders = await allFolders(tx);
    const { parentId } = folderIn(folders, id);
    const others = folders.filter((folder) => folder.id !== id);
    for (const child of others.filter((folder) => folder.parentId === id))
      await place(tx, others, { ...child, parentId });
    const files = identifier(tx.documents(FILE_UID).type.table);
    await tx.db.run(sql`update ${files} set "folderId" = ${parentId} where "folderId" = ${id}`);
    await markChanged(tx, FILE_UID);
    await tx.db.run(sql`delete from masthead_folders where id = ${id}`);
  });
}
