import { useRouter } from "next/navigation";
import { startTransition, useTransition } from "react";
import { notify, notifyFailure } from "@/components/ui/toaster";
import { reasonFor } from "../api";
import { isCutOff } from "../batch";

interface ShopAction {
  request: () => Promise<unknown>;
  /** What the toast says in each case. */
  done: string;
  failed: string;
  /** Sets `useOptimistic` state, which gives way to the server's when the action ends. */
  optimistically?: () => void;
}

/** Sends a request, says how it went, and reloads the screen. */
export function useShopAction(): [act: (action: ShopAction) => void, busy: boolean] {
  const router = useRouter();
  const [busy, startActing] = useTransition();

  function act({ request, done, failed, optimistically }: ShopAction) {
    startActing(async () => {
      optimistically?.();
      try {
        await request();
        notify({ title: done });
      } catch (error) {
        notifyFailure({ title: failed, details: [reasonFor(error)] });
        if (isCutOff(error)) return;
      }
      startTransition(() => router.refresh());
    });
  }

  return [act, busy];
}
