import type { ReactNode } from "react";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";

interface ConfirmDialogProps {
  title: string;
  confirmLabel: string;
  onConfirm: () => void;
  onClose: () => void;
  children: ReactNode;
  /** More than a sentence can hold, such as a list. */
  details?: ReactNode;
}

/** Asks before something that cannot be undone. Focus starts on Cancel, so a stray Enter is harmless. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { title, confirmLabel, onConfirm, onClose, children, details } = props;
  function confirm() {
    onClose();
    onConfirm();
  }
  return (
    <Dialog title={title} description={children} onClose={onClose}>
      {details && <div className="mt-3 overflow-y-auto">{details}</div>}
      <DialogActions>
        <Button data-autofocus onClick={onClose}>
          Cancel
        </Button>
        <Button variant="danger" onClick={confirm}>
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
