import clsx from "clsx";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { LeaveWarning } from "../leave-warning";

interface SaveBarProps {
  /** Such as "2 changes". Null while all is saved. */
  unsaved: string | null;
  busy: boolean;
  failure: string | undefined;
  onDiscard: () => void;
}

/** The foot of a long form. It stays in view while there is something to save. */
export function SaveBar({ unsaved, busy, failure, onDiscard }: SaveBarProps): ReactNode {
  return (
    <div
      className={clsx(
        "bottom-0 mt-4 flex flex-wrap items-center justify-end gap-2 border-t border-line bg-surface py-3",
        unsaved && "sticky",
      )}
    >
      <p
        role="status"
        className={clsx(
          "min-w-0 flex-1 text-sm wrap-anywhere",
          unsaved && failure ? "text-danger" : "text-muted",
        )}
      >
        {unsaved ? (failure ?? unsaved) : "Everything is saved."}
      </p>
      {unsaved && <Button onClick={onDiscard}>Discard</Button>}
      <Button type="submit" variant="primary" busy={busy} disabled={!unsaved}>
        Save
      </Button>
      {unsaved && <LeaveWarning />}
    </div>
  );
}
