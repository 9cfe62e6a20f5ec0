import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";

interface SecretDialogProps {
  title: string;
  description: string;
  label: string;
  secret: string;
  onClose: () => void;
}

export function SecretDialog({ label, secret, ...dialog }: SecretDialogProps): ReactNode {
  return (
    <Dialog {...dialog}>
      <div className="mt-4">
        <CopyField label={label} value={secret} hint="Copy it now: it cannot be shown again." />
      </div>
      <DialogActions>
        <Button variant="primary" data-autofocus onClick={dialog.onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
