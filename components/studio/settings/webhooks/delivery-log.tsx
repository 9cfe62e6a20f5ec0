import { useState, type ReactNode } from "react";
import { LuInbox, LuRotateCw } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/field";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Page } from "@/lib/client";
import type { Delivery, DeliveryState } from "@/lib/client/studio/webhooks";
import { api } from "../../api";
import type { ListParams } from "../../list/list-params";
import { Results } from "../../list/results";
import { useListNavigation } from "../../list/use-list-navigation";
import { SettingsSection } from "../settings-page";
import { DeliveryDialog } from "./delivery-dialog";
import { useAttempt } from "./use-attempt";
import { statusOfDelivery } from "./wording";

export interface DeliveryLogProps {
  params: ListParams & { state: DeliveryState | "" };
  log: Page<Delivery>;
}

const STATES = [
  { value: "", label: "Any status" },
  { value: "delivered", label: "Delivered" },
  { value: "pending", label: "Waiting or retrying" },
  { value: "failed", label: "Failed" },
] as const;

function DeliveryRow({ delivery, onOpen }: { delivery: Delivery; onOpen: () => void }) {
  const { id, event, subject, createdAt, lastAttempt } = delivery;
  const { label, tone } = statusOfDelivery(delivery);
  const { busy, attempt } = useAttempt(() => api.staff.webhooks.resend(id));
  return (
    <Row>
      <td>
        <button type="button" onClick={onOpen} className="block min-h-6 w-full rounded-md text-left">
          <span className="block truncate font-mono text-[0.8125rem] font-medium">{event}</span>
          {subject && <span className="mt-0.5 block truncate text-xs text-muted">{subject}</span>}
        </button>
      </td>
      <td>
        <Badge tone={tone}>{label}</Badge>
      </td>
      <td className="text-muted tabular-nums @max-xl:hidden">
        {lastAttempt && (lastAttempt.status ?? "None")}
      </td>
      <td className="text-muted @max-xl:hidden">
        <Time recent value={createdAt} />
      </td>
      <td className="text-right">
        <IconButton label={`Resend ${event}`} icon={LuRotateCw} busy={busy} onClick={attempt} />
      </td>
    </Row>
  );
}

export function DeliveryLog({ params: current, log }: DeliveryLogProps): ReactNode {
  const { params, loading, show } = useListNavigation(current);
  const [open, setOpen] = useState<Delivery>();
  const filter = (
    <SelectField
      label="Status"
      hideLabel
      value={params.state}
      options={STATES}
      onChange={(state) => show({ state })}
    />
  );
  const head = (
    <>
      <th>Event</th>
      <th className="w-24">Status</th>
      <th className="w-20 @max-xl:hidden">Answer</th>
      <th className="w-36 @max-xl:hidden">Happened</th>
      <th className="w-13">
        <span className="sr-only">Actions</span>
      </th>
    </>
  );
  return (
    <SettingsSection title="Deliveries" description="Those of the last 14 days." action={filter}>
      <Results pagination={log.meta.pagination} loading={loading} onPage={(page) => show({ page })}>
        {log.data.length === 0 ? (
          <EmptyState
            icon={LuInbox}
            heading="h3"
            title={current.state ? "None with this status" : "Nothing sent yet"}
          >
            Send a test to see whether the receiver answers.
          </EmptyState>
        ) : (
          <Table label="Deliveries" head={head}>
            {log.data.map((delivery) => (
              <DeliveryRow key={delivery.id} delivery={delivery} onOpen={() => setOpen(delivery)} />
            ))}
          </Table>
        )}
      </Results>
      {open && <DeliveryDialog delivery={open} onClose={() => setOpen(undefined)} />}
    </SettingsSection>
  );
}
