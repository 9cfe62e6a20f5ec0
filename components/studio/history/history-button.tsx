import { useState, type ReactNode } from "react";
import { LuHistory } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { notify } from "@/components/ui/toaster";
import type { Omission } from "@/lib/client";
import type { OpenDocument } from "../open-document";
import { REVIEW_RIGHTS } from "../review/wording";
import { useStudio } from "../shell/studio-context";
import { HistoryDialog } from "./history-dialog";
import { LeftOutDialog } from "./left-out-dialog";

interface HistoryButtonProps {
  document: OpenDocument;
  /** The draft has changed on the server, and must be read again. */
  onRestored: () => void;
}

export function HistoryButton({ document, onRestored }: HistoryButtonProps): ReactNode {
  const { permissions, rights } = useStudio().session;
  const [isOpen, setOpen] = useState(false);
  const [leftOut, setLeftOut] = useState<Omission[]>([]);
  const approves =
    permissions.includes(REVIEW_RIGHTS.approve) && rights[document.route]?.readDrafts === "all";
  if (!document.editorial.can.update && !approves) return null;

  function finish(omissions: Omission[]) {
    setOpen(false);
    setLeftOut(omissions);
    onRestored();
    if (omissions.length === 0) notify({ title: document.drafts ? "Restored as the draft." : "Restored." });
  }

  return (
    <>
      <IconButton label="History" icon={LuHistory} onClick={() => setOpen(true)} />
      {isOpen && <HistoryDialog document={document} onRestored={finish} onClose={() => setOpen(false)} />}
      {leftOut.length > 0 && (
        <LeftOutDialog route={document.route} leftOut={leftOut} onClose={() => setLeftOut([])} />
      )}
    </>
  );
}
