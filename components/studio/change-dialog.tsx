import { useRouter } from "next/navigation";
import { startTransition, type ComponentProps, type ReactNode } from "react";
import { notify } from "@/components/ui/toaster";
import { FormDialog } from "./form-dialog";

interface ChangeDialogProps extends Omit<ComponentProps<typeof FormDialog>, "onSubmit"> {
  /** Answers what the toast says. */
  submit: (valueOf: (field: string) => string) => Promise<string>;
}

/** A form that, once it has been accepted, says so, closes, and reloads the screen. */
export function ChangeDialog({ submit, ...dialog }: ChangeDialogProps): ReactNode {
  const router = useRouter();
  return (
    <FormDialog
      {...dialog}
      onSubmit={async (valueOf) => {
        notify({ title: await submit(valueOf) });
        startTransition(() => {
          dialog.onClose();
          router.refresh();
        });
      }}
    />
  );
}
