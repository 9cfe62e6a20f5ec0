import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { useUnloadWarning } from "./use-unload-warning";

/** For a screen that does not save by itself. While it is mounted, it asks before the screen is left. */
export function LeaveWarning(): ReactNode {
  const router = useRouter();
  const [href, setHref] = useState<string>();
  useUnloadWarning(true);

  useEffect(() => {
    function ask(event: MouseEvent) {
      const link =
        event.target instanceof Element &&
        event.target.closest<HTMLAnchorElement>("a[href^='/admin']:not([target])");
      if (!link || event.metaKey || event.ctrlKey || event.shiftKey) return;
      event.preventDefault();
      setHref(link.href);
    }
    document.addEventListener("click", ask, { capture: true });
    return () => document.removeEventListener("click", ask, { capture: true });
  }, []);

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
