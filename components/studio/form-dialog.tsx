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

/** Stays in view while a tall dialog scrolls. It covers the dialog's padding, or content would show there. */
export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sticky -bottom-5 -mx-5 mt-1 -mb-5 border-t border-line bg-surface px-5 pb-4 *:mt-4! sm:-bottom-6 sm:-mx-6 sm:-mb-6 sm:px-6">
      {children}
    </div>
  );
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
      <form method="post" onSubmit={onSubmit} className="@container mt-4 flex flex-col gap-4 **:scroll-mb-24">
        {children(errors)}
        <DialogFooter>
          {failure && <Notice tone="danger" title={failure} />}
          <DialogActions>
            {otherAction && <div className="mr-auto flex gap-2">{otherAction}</div>}
            <Button onClick={dialog.onClose}>Cancel</Button>
            <Button type="submit" variant="primary" busy={busy}>
              {submitLabel}
            </Button>
          </DialogActions>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
