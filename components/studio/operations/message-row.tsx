import { useOptimistic, useState, type ReactNode } from "react";
import { LuRotateCw, LuTrash2 } from "react-icons/lu";
import { Badge, type Tone } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Row } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { OutboxMessage } from "@/lib/client/studio/operations";
import { api } from "../api";
import { useChange } from "../use-change";
import { counted } from "../wording";

const KINDS: Record<string, string> = {
  mail: "Mail",
  invitation: "Invitation",
  "member-code": "Account mail",
  webhook: "Webhook",
  "remove-bytes": "Removal of a file",
  "test-payment-event": "Test payment",
};

function nameOf({ courier, lane, subject, recipient }: OutboxMessage): string {
  // A webhook's lane ends in its id.
  const name = subject ?? lane.replace(courier, KINDS[courier] ?? courier).replace(":", " ");
  return recipient ? `${name}, to ${recipient}` : name;
}

function statusOf({ dueAt, error }: OutboxMessage): { label: string; tone: Tone } {
  if (!dueAt) return { label: "Given up", tone: "danger" };
  return error ? { label: "Retrying", tone: "warning" } : { label: "Waiting", tone: "neutral" };
}

export function MessageRow({ message: stored }: { message: OutboxMessage }): ReactNode {
  const change = useChange();
  const [message, show] = useOptimistic<OutboxMessage | null>(stored);
  const [isAsking, setAsking] = useState(false);
  if (!message) return null;
  const { id, error, attempts, dueAt, createdAt } = message;
  const [name, { label, tone }] = [nameOf(message), statusOf(message)];
  const retry = () =>
    change({
      optimistically: () => show({ ...message, dueAt: new Date().toISOString() }),
      send: () => api.staff.operations.retry(id),
      done: "It is being tried again.",
      failed: "It was not tried again.",
    });
  const discard = () =>
    change({
      optimistically: () => show(null),
      send: () => api.staff.operations.discard(id),
      done: "Discarded.",
      failed: "It was not discarded.",
    });

  return (
    <Row>
      <td className="wrap-anywhere">
        <p className="line-clamp-3 font-medium">{name}</p>
        {error && (
          <p className="mt-0.5 text-xs text-muted">
            {counted(attempts, "attempt")}: {error}
          </p>
        )}
      </td>
      <td>
        <Badge tone={tone}>{label}</Badge>
      </td>
      <td className="text-muted @max-3xl:hidden">
        <Time recent value={createdAt} />
      </td>
      <td className="text-muted @max-3xl:hidden">{dueAt ? <Time clock value={dueAt} /> : "None"}</td>
      <td>
        <div className="flex justify-end">
          {!dueAt && <IconButton label={`Discard ${name}`} icon={LuTrash2} onClick={() => setAsking(true)} />}
          {error && <IconButton label={`Retry ${name}`} icon={LuRotateCw} onClick={retry} />}
        </div>
        {isAsking && (
          <ConfirmDialog
            title="Discard this message?"
            confirmLabel="Discard"
            onConfirm={discard}
            onClose={() => setAsking(false)}
          >
            “{name}” will never be sent.
          </ConfirmDialog>
        )}
      </td>
    </Row>
  );
}
