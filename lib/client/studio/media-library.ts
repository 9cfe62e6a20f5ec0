import type { Editorial } from "../answers";
import { createFilesClient, type FilesClient } from "../files";
import type { MediaFile } from "../site/content";
import type { Page } from "../site/untyped";
import { dataOf, type Send } from "../transport";

/** The groups that a media field's `allowedTypes` chooses from. */
export type MediaKind = "images" | "videos" | "audios" | "files";

export interface LibraryFile extends MediaFile {
  folderId: number | null;
  editorial: Editorial;
}

export interface Folder {
  id: number;
  name: string;
  /** Null at the top of the library. */
  parentId: number | null;
  /** How many files it holds, not counting its own folders'. */
  files: number;
}

export interface LibraryQuery {
  /** The whole library unless given. */
  folder?: number | "top" | undefined;
  kinds?: readonly MediaKind[] | undefined;
  documentId?: string;
  _q?: string | undefined;
  sort?: string | undefined;
  pagination?: { page: number; pageSize: number };
}

type Place = Pick<Folder, "name" | "parentId">;

export interface MediaLibraryClient extends FilesClient {
  browse(query: LibraryQuery): Promise<Page<LibraryFile>>;
  uploadFromUrl(source: { url: string; folderId?: number | null }): Promise<MediaFile>;
  /** Every folder, by name. */
  folders(): Promise<Folder[]>;
  createFolder(place: Place): Promise<Omit<Folder, "files">>;
  updateFolder(id: number, place: Partial<Place>): Promise<Omit<Folder, "files">>;
  /** What it held moves up into its parent. */
  removeFolder(id: number): Promise<void>;
}

const FOLDERS = "/_staff/media/folders";

export function createMediaLibraryClient(send: Send): MediaLibraryClient {
  return {
    ...createFilesClient(send),
    browse: (query) => send("GET", "/_staff/media/files", { query }),
    uploadFromUrl: (body) => send("POST", "/upload/from-url", { body }),
    folders: () => dataOf(send("GET", FOLDERS)),
    createFolder: (body) => dataOf(send("POST", FOLDERS, { body })),
    updateFolder: (id, body) => dataOf(send("PUT", `${FOLDERS}/${id}`, { body })),
    removeFolder: (id) => send("DELETE", `${FOLDERS}/${id}`),
  };
}
