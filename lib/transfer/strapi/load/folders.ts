import { createFolder, listFolders } from "@/lib/cms";
import { asText } from "../../source";
import type { Holder } from "../stage/stage";
import { FOLDER_UID } from "../uids";
import type { Move } from "./move";

/** Makes the media library's folders, where it lacks them. Answers how to find the one that holds a staged file. */
export async function makeFolders({ run, stage }: Move): Promise<(file: Holder) => Promise<number | null>> {
  const folders: Awaited<ReturnType<typeof createFolder>>[] = await listFolders(run.ctx);
  const ids = new Map<string, number | null>();

  async function folderAbove(holder: Holder): Promise<number | null> {
    const link = (await stage.linksFrom(holder)).find(
      ({ type, field }) => type === FOLDER_UID && field !== "localizations",
    );
    return link ? idOf(link) : null;
  }

  async function idOf(holder: Holder): Promise<number | null> {
    const row = ids.has(holder.ref) ? undefined : await stage.row(holder);
    if (!row) return ids.get(holder.ref) ?? null;
    // Folders that hold each other must not be followed for ever.
    ids.set(row.ref, null);
    const parentId = await folderAbove(row);
    const name =
      asText(row.data.name)
        .replace(/[/\p{Cc}]/gu, " ")
        .slice(0, 100)
        .trim() || "Untitled";
    let folder = folders.find(
      (other) => other.parentId === parentId && other.name.toLowerCase() === name.toLowerCase(),
    );
    if (!folder) folders.push((folder = await createFolder(run.ctx, { name, parentId })));
    ids.set(row.ref, folder.id);
    return folder.id;
  }

  for await (const [row] of stage.documents(FOLDER_UID)) await idOf(row);
  return folderAbove;
}
