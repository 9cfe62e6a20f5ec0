import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { ProgressBar } from "@/components/ui/progress-bar";
import { useUnloadWarning } from "../use-unload-warning";
import { inSentence } from "../wording";
import { isEmpty } from "./draft/values";
import type { Editor } from "./use-editor";

/** The studio screen that a click is about to put in this one's place, if any. */
function destinationOf(event: MouseEvent): string | undefined {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || link?.target;
  if (!link || link.isContentEditable || opensElsewhere || link.origin !== location.origin) return undefined;
  const href = link.pathname + link.search;
  return link.pathname.startsWith("/admin") && href !== location.pathname + location.search
    ? href
    : undefined;
}

/** Saves before a link is followed. Where it cannot, or a save would go live, it asks. */
export function LeaveGuard({ editor }: { editor: Editor }): ReactNode {
  const { draft, saver, backups, type, dirty, running } = editor;
  const router = useRouter();
  const [leaving, setLeaving] = useState<{ href: string; asks: boolean }>();
  useUnloadWarning(dirty);

  useEffect(() => {
    if (!dirty) return;
    async function intercept(event: MouseEvent) {
      const href = destinationOf(event);
      if (!href) return;
      event.preventDefault();
      setLeaving({ href, asks: false });
      if (saver.autosaves) await saver.run("autosave");
      const isSaved = isEmpty(draft.changes);
      setLeaving({ href, asks: !isSaved });
      if (isSaved) router.push(href);
    }
    document.addEventListener("click", intercept, { capture: true });
    return () => document.removeEventListener("click", intercept, { capture: true });
  }, [dirty, draft, saver, router]);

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
