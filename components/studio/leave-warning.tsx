import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { useLinkGuard } from "./use-link-guard";

/** For a screen that does not save by itself. While it is mounted, it asks before the screen is left. */
export function LeaveWarning(): ReactNode {
  const router = useRouter();
  const [href, setHref] = useState<string>();
  useLinkGuard(true, setHref);
  return (
    href && (
      <ConfirmDialog
        title="Leave without saving?"
        confirmLabel="Leave"
        onConfirm={() => router.push(href)}
        onClose={() => setHref(undefined)}
      >
        Your changes on this screen will be lost.
      </ConfirmDialog>
    )
  );
}
