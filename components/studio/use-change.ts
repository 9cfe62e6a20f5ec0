import { useRouter } from "next/navigation";
import { startTransition } from "react";
import { notify, notifyFailure } from "@/components/ui/toaster";
import { reasonFor } from "./api";
import { isCutOff } from "./batch";

export interface Change {
  send: () => Promise<unknown>;
  /** What the toast says once it has worked, and if it has not. */
  done: string;
  failed: string;
  /** Sets `useOptimistic` state. It gives way to the server's when the change ends, well or badly. */
  optimistically?: () => void;
  undo?: Change;
}

/** For what is not a document: shows the effect at once, sends the request, reports, and reloads the screen. */
export function useChange(): (change: Change) => void {
  const router = useRouter();
  return function make({ send, done, failed, optimistically, undo }) {
    startTransition(async () => {
      optimistically?.();
      try {
        await send();
        notify({ title: done, action: undo && { label: "Undo", run: () => make(undo) } });
      } catch (error) {
        notifyFailure({ title: failed, details: [reasonFor(error)] });
        if (isCutOff(error)) return;
      }
      startTransition(() => router.refresh());
    });
  };
}
