import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { useUnloadWarning } from "../use-unload-warning";
import type { Editor } from "./use-editor";

/** The studio screen that a click is about to put in this one's place, if any. */
function destinationOf(event: MouseEvent): string | undefined {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || link?.target;
  if (!link || opensElsewhere || link.origin !== location.origin) return undefined;
  const isOtherScreen = link.pathname.startsWith("/admin") && link.pathname !== location.pathname;
  return isOtherScreen ? link.pathname + link.search : undefined;
}

/** Asks before unsaved changes are left behind, whether by a link or by closing the tab. */
export function LeaveGuard({ editor }: { editor: Editor }): ReactNode {
  const { draft, dirty } = editor;
  const router = useRouter();
  const [destination, setDestination] = useState<string>();
  useUnloadWarning(dirty);

  useEffect(() => {
    if (!dirty) return;
    function intercept(event: MouseEvent) {
      const href = destinationOf(event);
      if (!href) return;
      event.preventDefault();
      setDestination(href);
    }
    document.addEventListener("click", intercept, { capture: true });
    return () => document.removeEventListener("click", intercept, { capture: true });
  }, [dirty]);

  if (!destination) return null;
  const stay = () => setDestination(undefined);
  const discardAndLeave = () => {
    const { saved, edits } = draft.getState();
    draft.adopt(saved, edits);
    router.push(destination);
  };
  const saveAndLeave = async () => ((await editor.run("save")) ? router.push(destination) : stay());

  return (
    <Dialog
      title="Save your changes?"
      description="This article has changes that are not saved."
      onClose={stay}
    >
      <DialogActions>
        <Button variant="quiet" onClick={discardAndLeave}>
          Leave without saving
        </Button>
        <Button onClick={stay}>Stay</Button>
        <Button variant="primary" data-autofocus busy={editor.running !== undefined} onClick={saveAndLeave}>
          Save and leave
        </Button>
      </DialogActions>
    </Dialog>
  );
}
