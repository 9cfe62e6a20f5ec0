"use client";

import { useOptimistic, type ReactNode } from "react";
import { LuRotateCw, LuWebhook } from "react-icons/lu";
import { Badge, type Tone } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Page, StripeEventRecord } from "@/lib/client";
import { api } from "../../api";
import type { ListParams } from "../../list/list-params";
import { Results } from "../../list/results";
import { useListNavigation } from "../../list/use-list-navigation";
import { orderPath } from "../orders/order-query";
import { useChange } from "../../use-change";

const OUTCOMES: Record<StripeEventRecord["status"], { label: string; tone: Tone }> = {
  received: { label: "Received", tone: "warning" },
  applied: { label: "Applied", tone: "success" },
  ignored: { label: "Ignored", tone: "neutral" },
  failed: { label: "Failed", tone: "danger" },
};

const HEAD = (
  <>
    <th>Event</th>
    <th className="w-32 @max-xl:hidden">Order</th>
    <th className="w-22 @max-xl:hidden">Outcome</th>
    <th className="w-32 @max-xl:hidden">Received</th>
    <th className="w-13">
      <span className="sr-only">Actions</span>
    </th>
  </>
);

function EventRow({ event, mayRetry }: { event: StripeEventRecord; mayRetry: boolean }): ReactNode {
  const change = useChange();
  const [busy, setBusy] = useOptimistic(false);
  const { id, type, status, error, order, receivedAt } = event;
  const retry = () =>
    change({
      optimistically: () => setBusy(true),
      async send() {
        const retried = await api.shopStaff.retryEvent(id);
        if (retried.status === "failed") throw new Error(retried.error ?? "The server’s log says why.");
      },
      done: `${type} was handled again.`,
      failed: `${type} could not be handled.`,
    });
  const orderLink = order && (
    <Link href={orderPath(order)} className="text-accent tabular-nums hover:underline">
      {order.reference}
    </Link>
  );
  const outcome = <Badge tone={OUTCOMES[status].tone}>{OUTCOMES[status].label}</Badge>;
  const time = <Time value={receivedAt} recent />;
  return (
    <Row>
      <td className="wrap-anywhere">
        <p className="font-medium">{type}</p>
        <p className="truncate font-mono text-xs/5 text-muted">{id}</p>
        {status === "failed" && <p className="text-xs/5 text-danger">{error}</p>}
        <div className="flex flex-wrap items-center gap-x-2 text-xs/6 text-muted @xl:hidden">
          {outcome} {orderLink} {time}
        </div>
      </td>
      <td className="@max-xl:hidden">{orderLink}</td>
      <td className="@max-xl:hidden">{outcome}</td>
      <td className="truncate text-muted @max-xl:hidden">{time}</td>
      <td>
        {mayRetry && (
          <IconButton label={`Retry ${type}`} title="Retry" icon={LuRotateCw} busy={busy} onClick={retry} />
        )}
      </td>
    </Row>
  );
}

interface EventListProps {
  params: ListParams;
  page: Page<StripeEventRecord>;
  mayRetry: boolean;
}

export function EventList({ params, page, mayRetry }: EventListProps): ReactNode {
  const { loading, show } = useListNavigation(params);
  if (page.data.length === 0) {
    return (
      <EmptyState icon={LuWebhook} heading="h3" title="No events yet">
        The first one comes with the first payment.
      </EmptyState>
    );
  }
  return (
    <Results pagination={page.meta.pagination} loading={loading} onPage={(to) => show({ page: to })}>
      <Table label="Events" head={HEAD}>
        {page.data.map((event) => (
          <EventRow key={event.id} event={event} mayRetry={mayRetry} />
        ))}
      </Table>
    </Results>
  );
}
