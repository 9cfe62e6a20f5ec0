import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useSubmit } from "./use-submit";

interface FormDialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  submitLabel: string;
  /** A refusal that it throws is shown beside its field. It closes the dialog itself, if it should. */
  onSubmit: (valueOf: (field: string) => string) => Promise<void>;
  onClose: () => void;
  /** Stands apart from Cancel and the submit button. */
  otherAction?: ReactNode;
  children: (errors: Record<string, string>) => ReactNode;
}

export function FormDialog({
  submitLabel,
  onSubmit: submit,
  otherAction,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const { onSubmit, busy, errors, failure } = useSubmit(submit);
  return (
    <Dialog {...dialog}>
      <form method="post" onSubmit={onSubmit} className="@container mt-4 space-y-4">
        {children(errors)}
        {failure && <Notice tone="danger" title={failure} />}
        <DialogActions>
          {otherAction && <div className="mr-auto flex gap-2">{otherAction}</div>}
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={busy}>
            {submitLabel}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
