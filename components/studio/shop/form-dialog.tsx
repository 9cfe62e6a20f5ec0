import { useRouter } from "next/navigation";
import { startTransition, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { notify } from "@/components/ui/toaster";
import { useSubmit } from "../use-submit";

interface FormDialogProps {
  title: string;
  description: string;
  submitLabel: string;
  variant?: "primary" | "danger";
  /** Answers what the toast says. A refusal keeps the dialog open, with what was typed. */
  submit: (valueOf: (field: string) => string) => Promise<string>;
  onClose: () => void;
  children: (errors: Record<string, string>) => ReactNode;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, description, submitLabel, variant = "primary", submit, onClose, children } = props;
  const router = useRouter();
  const { onSubmit, busy, errors, failure } = useSubmit(async (valueOf) => {
    notify({ title: await submit(valueOf) });
    startTransition(() => {
      onClose();
      router.refresh();
    });
  });
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <form onSubmit={onSubmit} className="mt-4 space-y-4">
        {failure && <Notice tone="danger" title={failure} />}
        {children(errors)}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant={variant} busy={busy}>
            {submitLabel}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
