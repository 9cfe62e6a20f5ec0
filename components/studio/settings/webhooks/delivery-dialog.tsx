import { useCallback, type ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { Time } from "@/components/ui/time";
import { useLoaded } from "@/components/ui/use-loaded";
import type { Delivery } from "@/lib/client/studio/webhooks";
import { api, reasonFor } from "../../api";
import { Facts } from "../facts";
import { statusOfDelivery } from "./wording";

function Text({ label, children }: { label: string; children: string }) {
  return (
    <div>
      <h3 className="mb-1.5 text-[0.8125rem] font-medium">{label}</h3>
      <pre
        role="region"
        aria-label={label}
        tabIndex={0}
        className="max-h-72 overflow-auto rounded-xl bg-sunken p-3 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap"
      >
        {children}
      </pre>
    </div>
  );
}

export function DeliveryDialog({
  delivery,
  onClose,
}: {
  delivery: Delivery;
  onClose: () => void;
}): ReactNode {
  const { id, event, subject, messageId, attempts, lastAttempt } = delivery;
  const { data, error } = useLoaded(useCallback(() => api.staff.webhooks.delivery(id), [id]));
  const facts = {
    Status: statusOfDelivery(delivery).label,
    Attempts: attempts,
    "Last attempt": lastAttempt && <Time clock value={lastAttempt.at} />,
    Answer: lastAttempt?.status && `${lastAttempt.status}, in ${lastAttempt.milliseconds} ms`,
    "Message id": <span className="font-mono text-xs">{messageId}</span>,
  };
  return (
    <Dialog wide title={event} description={subject} onClose={onClose}>
      <div className="mt-4 space-y-4">
        {lastAttempt?.error && <Notice tone="danger" title={lastAttempt.error} />}
        <Facts facts={facts} />
        {data && <Text label="Request body">{JSON.stringify(JSON.parse(data.body), null, 2)}</Text>}
        {!data &&
          (error ? <Notice tone="danger" title={reasonFor(error)} /> : <Skeleton label="Loading the body" />)}
        {lastAttempt?.response && <Text label="Response body">{lastAttempt.response}</Text>}
      </div>
    </Dialog>
  );
}
