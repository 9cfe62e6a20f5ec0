import type { ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Referrers } from "../references/referrers";
import { inSentence, quoted } from "../wording";
import type { BinEntry } from "./bin-query";

interface PurgeDialogProps {
  entry: BinEntry;
  onConfirm: () => void;
  onClose: () => void;
}

export function PurgeDialog({ entry: { type, item }, ...handlers }: PurgeDialogProps): ReactNode {
  return (
    <ConfirmDialog
      title={`Delete this ${inSentence(type.label)} for ever?`}
      confirmLabel="Delete for ever"
      details={<Referrers uid={type.uid} documentId={item.documentId} intro="These still link to it:" />}
      {...handlers}
    >
      {quoted(item)} will be gone. This cannot be undone.
    </ConfirmDialog>
  );
}
