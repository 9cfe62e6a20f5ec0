"use client";

import clsx from "clsx";
import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LuFolderPlus, LuPencil, LuUpload } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/table";
import type { LibraryFile } from "@/lib/client/studio/media-library";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { useSelection, type Selection } from "../list/use-selection";
import { Screen } from "../shell/screen";
import { useStudio } from "../shell/studio-context";
import { FileDialog } from "./file-dialog";
import { FileGrid, FileTile } from "./file-grid";
import { DropZone, FileButton } from "./file-input";
import { FolderDialog } from "./folder-dialog";
import { FolderNav } from "./folder-nav";
import { FromUrlButton } from "./from-url-button";
import { LibraryFilters } from "./library-filters";
import type { LibraryParams, LibraryView } from "./library-query";
import { NoFiles } from "./no-files";
import { SelectionBar } from "./selection-bar";
import { UploadList } from "./upload-list";
import { useFileActions } from "./use-file-actions";
import { useUploads } from "./use-uploads";

interface MediaLibraryProps {
  params: LibraryParams;
  view: LibraryView;
  /** The file that the address names, which need not be on this page. */
  named: LibraryFile | undefined;
  publicUrl: string;
}

/** The address holds the open file, and changes without a word to the server. */
function openFile(file: LibraryFile | null) {
  const address = new URL(window.location.href);
  if (file) address.searchParams.set("file", file.documentId);
  else address.searchParams.delete("file");
  window.history.replaceState(null, "", address);
}

function Tile({ file, selection }: { file: LibraryFile; selection: Selection<LibraryFile> }) {
  const isHidden = selection.entries.length === 0;
  return (
    <li className="group relative">
      <button type="button" onClick={() => openFile(file)} className="block w-full rounded-xl text-left">
        <FileTile file={file} selected={selection.has(file)} />
      </button>
      {selection.allows(file) && (
        <div
          className={clsx(
            "absolute top-0 left-2 group-hover:opacity-100 focus-within:opacity-100",
            isHidden && "pointer-fine:opacity-0",
          )}
        >
          <Checkbox
            label={`Select ${file.name}`}
            checked={selection.has(file)}
            onChange={() => selection.toggle(file)}
          />
        </div>
      )}
    </li>
  );
}

export function MediaLibrary({ params, view, named, publicUrl }: MediaLibraryProps): ReactNode {
  const { folder, folders, page } = view;
  const router = useRouter();
  const rights = useStudio().session.rights.files;
  const navigation = useListNavigation(params);
  const { show } = navigation;
  const { files, bin, move, dialog } = useFileActions(page.data);
  const selection = useSelection(files, ({ editorial }) => editorial.can.update || editorial.can.bin);
  const uploads = useUploads(() => router.refresh());
  const [folderForm, setFolderForm] = useState<"new" | "edit">();
  const openId = useSearchParams().get("file");
  const open = [...files, named].find((file) => file?.documentId === openId);
  const mayUpload = Boolean(rights?.create);
  const upload = (chosen: File[]) => uploads.add(chosen, folder?.id ?? null);

  const actions = mayUpload && (
    <div className="flex gap-2">
      <Button icon={LuFolderPlus} onClick={() => setFolderForm("new")}>
        <span className="max-sm:sr-only">New folder</span>
      </Button>
      <FromUrlButton folderId={folder?.id ?? null} />
      <FileButton variant="primary" icon={LuUpload} multiple onFiles={upload}>
        Upload
      </FileButton>
    </div>
  );
  return (
    <Screen title="Media" action={actions}>
      <DropZone onFiles={mayUpload ? upload : undefined} className="min-h-[70dvh]">
        <LibraryFilters {...navigation} />
        <UploadList uploads={uploads} />
        {!params.q && (
          <FolderNav view={view} onOpen={(id) => show({ folder: id })}>
            {rights?.update === "all" && (
              <IconButton label="Edit folder" icon={LuPencil} onClick={() => setFolderForm("edit")} />
            )}
          </FolderNav>
        )}
        <Results
          pagination={page.meta.pagination}
          loading={navigation.loading}
          onPage={(to) => show({ page: to })}
        >
          {page.data.length === 0 ? (
            <NoFiles {...{ params, view, mayUpload, show }} />
          ) : (
            <FileGrid>
              {files.map((file) => (
                <Tile key={file.id} file={file} selection={selection} />
              ))}
            </FileGrid>
          )}
        </Results>
        <SelectionBar
          selection={selection}
          folders={folders}
          onMove={move}
          onBin={(chosen) => bin(chosen, selection.clear)}
        />
      </DropZone>
      {open && (
        <FileDialog
          key={open.id}
          file={open}
          {...{ folders, publicUrl }}
          onBin={() => bin([open], () => openFile(null))}
          onClose={() => openFile(null)}
        />
      )}
      {folderForm && (
        <FolderDialog
          folders={folders}
          folder={(folderForm === "edit" && folder) || undefined}
          parentId={(folderForm === "edit" ? folder?.parentId : folder?.id) ?? null}
          onRemoved={() => show({ folder: String(folder?.parentId ?? "") })}
          onClose={() => setFolderForm(undefined)}
        />
      )}
      {dialog}
    </Screen>
  );
}
