import { useRouter } from "next/navigation";
import { useTransition } from "react";
import { notify, notifyFailure } from "@/components/ui/toaster";
import type { WholeDelivery } from "@/lib/client/studio/webhooks";
import { reasonFor } from "../../api";

/** For the buttons that send at once: waits for the receiver, says how it went, and reloads the log. */
export function useAttempt(send: () => Promise<WholeDelivery>): { busy: boolean; attempt: () => void } {
  const router = useRouter();
  const [busy, start] = useTransition();
  async function attempt() {
    try {
      const { event, lastAttempt } = await send();
      if (lastAttempt?.error)
        notifyFailure({ title: `${event} was not delivered.`, details: [lastAttempt.error] });
      else notify({ title: `${event} was delivered in ${lastAttempt?.milliseconds} ms.` });
      start(() => router.refresh());
    } catch (error) {
      notifyFailure({ title: "Nothing was sent.", details: [reasonFor(error)] });
    }
  }
  return { busy, attempt: () => start(attempt) };
}
