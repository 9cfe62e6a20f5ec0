import type { Folder, LibraryFile } from "@/lib/client/studio/media-library";
import { api } from "../api";
import type { Subject } from "../edits/edits";
import { folderPath } from "./library-query";

type FileDetails = Pick<LibraryFile, "name" | "alternativeText" | "caption" | "focalPoint" | "folderId">;

export function detailsOfFile(
  { id, documentId }: Pick<LibraryFile, "id" | "documentId">,
  folders: Folder[] = [],
): Subject<FileDetails> {
  return {
    fields: {
      name: { label: "Name" },
      alternativeText: { label: "Alt text" },
      caption: { label: "Caption" },
      focalPoint: {
        label: "Focal point",
        text: (point) => (point ? `${point.x}% from the left, ${point.y}% from the top` : "The centre"),
      },
      folderId: {
        label: "Folder",
        text: (folderId) =>
          folderPath(
            folders.find((folder) => folder.id === folderId),
            folders,
          ) || "Library",
      },
    },
    async load() {
      const [file] = (await api.staff.media.browse({ documentId })).data;
      if (!file) throw new Error("The file has been moved to the bin.");
      return { values: file, revision: file.editorial.revision };
    },
    send: (changes, ifRevision) => api.staff.media.update(id, changes, { ifRevision }),
  };
}
