import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { ProgressBar } from "@/components/ui/progress-bar";
import { useLinkGuard } from "../use-link-guard";
import { inSentence } from "../wording";
import { isEmpty } from "./draft/values";
import type { Editor } from "./use-editor";

/** Saves before a link is followed. Where it cannot, or a save would go live, it asks. */
export function LeaveGuard({ editor }: { editor: Editor }): ReactNode {
  const { draft, saver, backups, type, dirty, running } = editor;
  const router = useRouter();
  const [leaving, setLeaving] = useState<{ href: string; asks: boolean }>();

  useLinkGuard(dirty, async (href) => {
    setLeaving({ href, asks: false });
    if (saver.autosaves) await saver.run("autosave");
    const isSaved = isEmpty(draft.changes);
    setLeaving({ href, asks: !isSaved });
    if (isSaved) router.push(href);
  });

  if (!leaving) return null;
  if (!leaving.asks) return <ProgressBar />;
  const stay = () => setLeaving(undefined);
  const leave = () => router.push(leaving.href);
  const discardAndLeave = () => {
    draft.drop(draft.getState().edits);
    leave();
  };
  const saveAndLeave = async () => ((await saver.run("save")) ? leave() : stay());

  return (
    <Dialog
      title="Leave with unsaved changes?"
      description={`This ${inSentence(type.label)} has changes that are not saved.${type.drafts ? "" : " Saving puts them live."}`}
      onClose={stay}
    >
      <DialogActions>
        <Button variant="quiet" onClick={discardAndLeave}>
          Discard them
        </Button>
        <Button data-autofocus onClick={stay}>
          Stay
        </Button>
        {saver.autosaves ? (
          backups.isKept && (
            <Button variant="primary" onClick={leave}>
              Keep for later
            </Button>
          )
        ) : (
          <Button variant="primary" busy={running === "save"} onClick={saveAndLeave}>
            Save and leave
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
