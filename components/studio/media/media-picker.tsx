"use client";

import { useCallback, useState, type ReactNode } from "react";
import { LuUpload } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Skeleton } from "@/components/ui/skeleton";
import { useLoaded } from "@/components/ui/use-loaded";
import type { MediaFile } from "@/lib/client";
import type { MediaKind } from "@/lib/client/studio/media-library";
import { api } from "../api";
import { Results } from "../list/results";
import { SearchBox } from "../list/search-box";
import { LoadFailureNotice } from "../load-failure-notice";
import { useStudio } from "../shell/studio-context";
import { counted, listed } from "../wording";
import { acceptOf, kindOf, KINDS } from "./file-facts";
import { ChosenMark, FileGrid, FileTile } from "./file-grid";
import { DropZone, FileButton } from "./file-input";
import { FolderNav } from "./folder-nav";
import { loadLibrary, parseLibraryParams, type LibraryParams } from "./library-query";
import { NoFiles } from "./no-files";
import { UploadList } from "./upload-list";
import { useUploads } from "./use-uploads";

interface MediaPickerProps {
  title?: string;
  /** Every kind unless given. */
  kinds?: readonly MediaKind[] | null | undefined;
  multiple?: boolean;
  /** Gets the files in the order in which they were chosen. `onClose` follows. */
  onPick: (files: MediaFile[]) => void;
  onClose: () => void;
}

/** Chooses files from the media library, or uploads new ones. It is open while it is mounted. */
export function MediaPicker({ multiple = false, onPick, onClose, ...props }: MediaPickerProps): ReactNode {
  const [kinds] = useState(props.kinds?.length ? props.kinds : undefined);
  const [params, setParams] = useState(() => parseLibraryParams({}));
  const [chosen, setChosen] = useState<MediaFile[]>([]);
  const mayUpload = Boolean(useStudio().session.rights.files?.create);
  const {
    data: view,
    error,
    loading,
  } = useLoaded(useCallback(() => loadLibrary(api, params, kinds), [params, kinds]));

  const show = (change: Partial<LibraryParams>) => setParams((now) => ({ ...now, page: 1, ...change }));
  const isChosen = (file: MediaFile) => chosen.some(({ id }) => id === file.id);
  const choose = (file: MediaFile) => setChosen((others) => (multiple ? [...others, file] : [file]));
  const toggle = (file: MediaFile) =>
    isChosen(file) ? setChosen(chosen.filter(({ id }) => id !== file.id)) : choose(file);

  const uploads = useUploads((file) => {
    // The browser goes by the file's name; the server has looked inside.
    if (kinds && !kinds.includes(kindOf(file)))
      throw new Error(`Only ${listed(kinds.map((kind) => KINDS[kind].label.toLowerCase()))} fit here.`);
    choose(file);
    show({ q: "" });
  });
  const upload = (files: File[]) => uploads.add(files, view?.folder?.id ?? null);

  function pick(files: MediaFile[]) {
    onPick(files);
    onClose();
  }

  return (
    <Dialog wide title={props.title ?? (multiple ? "Choose files" : "Choose a file")} onClose={onClose}>
      <DropZone
        onFiles={mayUpload ? upload : undefined}
        className="@container mt-4 flex h-[60dvh] min-h-0 flex-col"
      >
        {/* The picker may be opened from inside a form, which Enter in the search would submit. */}
        <div
          className="flex gap-2"
          onKeyDown={(event) =>
            event.key === "Enter" && event.target instanceof HTMLInputElement && event.preventDefault()
          }
        >
          <SearchBox label="Search files" value={params.q} onSearch={(q) => show({ q })} className="grow" />
          {mayUpload && (
            <FileButton icon={LuUpload} accept={acceptOf(kinds)} multiple={multiple} onFiles={upload}>
              Upload
            </FileButton>
          )}
        </div>
        <UploadList uploads={uploads} />
        <div key={`${params.folder} ${params.page}`} className="-mx-2 mt-2 min-h-0 grow overflow-y-auto px-2">
          {error !== undefined && (
            <LoadFailureNotice what="The files" error={error} onRetry={() => show({})} />
          )}
          {!view && loading && <Skeleton label="Loading files" />}
          {view && !params.q && <FolderNav view={view} onOpen={(folder) => show({ folder })} />}
          {view && (
            <Results
              pagination={view.page.meta.pagination}
              loading={loading}
              onPage={(page) => show({ page })}
            >
              {view.page.data.length === 0 ? (
                <NoFiles heading="h3" {...{ params, view, mayUpload, show }} />
              ) : (
                <FileGrid>
                  {view.page.data.map((file) => (
                    <li key={file.id}>
                      <button
                        type="button"
                        aria-pressed={isChosen(file)}
                        onClick={() => toggle(file)}
                        onDoubleClick={() => multiple || pick([file])}
                        className="group relative block w-full rounded-xl text-left"
                      >
                        <FileTile file={file} selected={isChosen(file)} />
                        {isChosen(file) && <ChosenMark />}
                      </button>
                    </li>
                  ))}
                </FileGrid>
              )}
            </Results>
          )}
        </div>
      </DropZone>
      <div className="flex items-center gap-2 border-t border-line pt-4">
        <p role="status" className="min-w-0 grow truncate text-sm text-muted">
          {chosen.length > 1 ? counted(chosen.length, "file") : chosen[0]?.name}
        </p>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" disabled={chosen.length === 0} onClick={() => pick(chosen)}>
          Choose
        </Button>
      </div>
    </Dialog>
  );
}
