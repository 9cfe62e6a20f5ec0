import { keysOf } from "@/components/ui/choices";
import type { Client, Page } from "@/lib/client";
import type { Folder, LibraryFile, LibraryQuery, MediaKind } from "@/lib/client/studio/media-library";
import {
  choiceParam,
  loadPage,
  parseListParams,
  textParam,
  type ListParams,
  type SearchParams,
} from "../list/list-params";
import { KINDS } from "./file-facts";

export const SORTS = {
  "": { label: "Newest first", sort: "createdAt:desc" },
  oldest: { label: "Oldest first", sort: "createdAt:asc" },
  name: { label: "By name", sort: "name:asc" },
  size: { label: "Largest first", sort: "size:desc" },
};

export interface LibraryParams extends ListParams {
  /** A folder's id; empty at the top. */
  folder: string;
  kind: MediaKind | "";
  sort: keyof typeof SORTS;
}

export interface LibraryView {
  page: Page<LibraryFile>;
  folders: Folder[];
  /** Null at the top, which is also where a folder that has gone leads. */
  folder: Folder | null;
}

// It fills the rows of a grid with two, three, four, five or six columns.
const PAGE_SIZE = 60;

export function parseLibraryParams(search: SearchParams): LibraryParams {
  return {
    ...parseListParams(search),
    folder: textParam(search.folder),
    kind: choiceParam(search.kind, keysOf(KINDS)),
    sort: choiceParam(search.sort, keysOf(SORTS)),
  };
}

/** A search looks in every folder. `allowed` narrows the library to the kinds that a field takes. */
export async function loadLibrary(
  { staff: { media } }: Client,
  params: LibraryParams,
  allowed?: readonly MediaKind[],
): Promise<LibraryView> {
  const folders = await media.folders();
  const folder = folders.find(({ id }) => String(id) === params.folder) ?? null;
  const browse = (pagination: LibraryQuery["pagination"]) =>
    media.browse({
      ...(params.q ? { _q: params.q } : { folder: folder?.id ?? "top" }),
      kinds: params.kind ? [params.kind] : allowed?.length ? allowed : undefined,
      sort: SORTS[params.sort].sort,
      pagination,
    });
  return { folders, folder, page: await loadPage(params.page, browse, PAGE_SIZE) };
}

/** The folders from the top down to `folder`, which is the last. */
export function trailTo(folder: Folder | null | undefined, folders: readonly Folder[]): Folder[] {
  if (!folder) return [];
  return [
    ...trailTo(
      folders.find(({ id }) => id === folder.parentId),
      folders,
    ),
    folder,
  ];
}

/** "Covers / 2030". */
export function folderPath(folder: Folder | undefined, folders: readonly Folder[]): string {
  return trailTo(folder, folders)
    .map(({ name }) => name)
    .join(" / ");
}
