import { useRouter } from "next/navigation";
import { startTransition, useOptimistic, type ReactNode } from "react";
import { notify } from "@/components/ui/toaster";
import type { LibraryFile } from "@/lib/client/studio/media-library";
import { api } from "../api";
import { forEachItem, isCutOff, reportFailures } from "../batch";
import { useModel } from "../content/model-context";
import { useReferrerCheck } from "../references/use-referrer-check";
import { describeItems, itemOf } from "../wording";
import { FILE_UID } from "./file-facts";

interface FileActions {
  /** The page's files, without those that are on their way out. */
  files: LibraryFile[];
  /** Asks first if anything uses them. */
  bin: (chosen: LibraryFile[], onStart?: () => void) => void;
  move: (chosen: LibraryFile[], folderId: number | null) => void;
  dialog: ReactNode;
}

interface Verb {
  participle: string;
  request: (file: LibraryFile) => Promise<unknown>;
  undo?: Verb;
}

const { media } = api.staff;

const BIN: Verb = {
  participle: "moved to the bin",
  request: ({ id }) => media.moveToBin(id),
  undo: { participle: "restored", request: ({ documentId }) => media.restore(documentId) },
};

function moveTo(folderId: number | null): Verb {
  return {
    participle: "moved",
    request: ({ id }) => media.update(id, { folderId }),
    undo: { participle: "moved back", request: (file) => media.update(file.id, { folderId: file.folderId }) },
  };
}

export function useFileActions(shown: LibraryFile[]): FileActions {
  const router = useRouter();
  const model = useModel();
  const { confirmBinning, dialog } = useReferrerCheck();
  const [files, hide] = useOptimistic(shown, (all, gone: LibraryFile[]) =>
    all.filter((file) => !gone.some(({ id }) => id === file.id)),
  );
  const itemsOf = (chosen: LibraryFile[]) => chosen.map((file) => itemOf("files", file));

  function perform({ participle, request, undo }: Verb, chosen: LibraryFile[], leaving: LibraryFile[] = []) {
    const fileOf = ({ documentId }: { documentId: string }) =>
      chosen.find((file) => file.documentId === documentId) as LibraryFile;
    startTransition(async () => {
      hide(leaving);
      const { done, failed } = await forEachItem(itemsOf(chosen), (item) => request(fileOf(item)));
      reportFailures(model, failed, participle);
      const action = undo && { label: "Undo", run: () => perform(undo, done.map(fileOf)) };
      if (done.length > 0) notify({ title: `${describeItems(model, done)} ${participle}.`, action });
      if (!failed.some(({ error }) => isCutOff(error))) startTransition(() => router.refresh());
    });
  }

  return {
    files,
    dialog,
    move: (chosen, folderId) =>
      perform(
        moveTo(folderId),
        chosen,
        chosen.filter((file) => file.folderId !== folderId),
      ),
    bin(chosen, onStart) {
      const documentIds = chosen.map(({ documentId }) => documentId);
      confirmBinning({ uid: FILE_UID, documentIds, what: describeItems(model, itemsOf(chosen)) }, () => {
        onStart?.();
        perform(BIN, chosen, chosen);
      });
    },
  };
}
