import clsx from "clsx";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { LuCopy, LuEyeOff, LuSettings2, LuTrash2, LuUndo2 } from "react-icons/lu";
import { Button, buttonClass } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Link } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import { SampleBadge } from "../badges";
import { duplicatePath, listPath } from "../content/addresses";
import { LayoutDialog } from "../content/layout-dialog";
import { useReferrerCheck } from "../references/use-referrer-check";
import { useActions } from "../use-actions";
import { itemOf, quoted } from "../wording";
import type { Editor } from "./use-editor";

const ACTION_ROW = "w-full justify-start gap-2";

function BinButton({ editor, documentId }: { editor: Editor; documentId: string }) {
  const { type, locale, title, document } = editor;
  const router = useRouter();
  const act = useActions();
  const { confirmBinning, dialog } = useReferrerCheck();
  const [binning, startBinning] = useTransition();
  const item = itemOf(type.route, { documentId, locale, name: title });

  async function bin() {
    // Saved first, so that a restore brings back everything that was on the screen.
    await document?.saveNow();
    const next = type.kind === "singleType" ? "/admin/bin" : listPath(type, locale);
    act("bin", { items: [item], onDone: () => router.replace(next) });
  }

  const subject = { uid: type.uid, documentIds: [documentId], what: quoted(item) };
  return (
    <>
      <Button
        variant="quiet"
        icon={LuTrash2}
        className={ACTION_ROW}
        busy={binning}
        onClick={() => confirmBinning(subject, () => startBinning(bin))}
      >
        {editor.entry?.localizations?.length ? "Move this translation to bin" : "Move to bin"}
      </Button>
      {dialog}
    </>
  );
}

/** What can be done to the document as a whole, besides saving and publishing it. */
export function DocumentActions({ editor }: { editor: Editor }): ReactNode {
  const { draft, saver, type, entry, dirty, running, can } = editor;
  const [dialog, setDialog] = useState<"discard" | "layout">();
  const close = () => setDialog(undefined);
  const state = entry?.editorial.state ?? "draft";
  const isPublished = type.drafts && state !== "draft";
  const mayDiscard = can.update && (isPublished ? state === "modified" || dirty : dirty && !saver.autosaves);
  const row = { variant: "quiet", className: ACTION_ROW } as const;

  return (
    <div>
      <div data-commands className="-mx-3">
        {entry && type.kind === "collectionType" && type.rights.create && (
          <Link href={duplicatePath(type, entry)} className={clsx(buttonClass("quiet"), ACTION_ROW)}>
            <LuCopy aria-hidden className="size-4" />
            Duplicate
          </Link>
        )}
        {mayDiscard && (
          <Button {...row} icon={LuUndo2} onClick={() => setDialog("discard")}>
            Discard changes
          </Button>
        )}
        {can.publish && isPublished && (
          <Button
            {...row}
            icon={LuEyeOff}
            busy={running === "unpublish"}
            onClick={() => saver.run("unpublish")}
          >
            Unpublish
          </Button>
        )}
        {type.mayConfigure && (
          <Button {...row} icon={LuSettings2} onClick={() => setDialog("layout")}>
            Configure the view
          </Button>
        )}
        {entry && can.bin && <BinButton editor={editor} documentId={entry.documentId} />}
      </div>
      <p className="mt-3 text-xs/5 wrap-anywhere text-muted">
        {!type.drafts && can.update && (
          <span className="mb-1 block">This type has no drafts: a save is live at once.</span>
        )}
        {entry && (
          <>
            <SampleBadge of={{ sample: entry.sample === true }} /> Edited{" "}
            <Time value={entry.updatedAt} recent /> by {entry.editorial.updatedBy.name}
          </>
        )}
      </p>
      {dialog === "layout" && <LayoutDialog type={type} onClose={close} />}
      {dialog === "discard" && (
        <ConfirmDialog
          title="Discard changes?"
          confirmLabel="Discard changes"
          onConfirm={() => (isPublished ? saver.run("discard") : draft.drop(draft.getState().edits))}
          onClose={close}
        >
          {isPublished
            ? "The draft returns to the published version."
            : "What you have typed since the last save is lost."}
        </ConfirmDialog>
      )}
    </div>
  );
}
