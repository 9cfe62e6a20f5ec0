"use client";

import type { ReactNode } from "react";
import { LuRotateCw } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { Table } from "@/components/ui/table";
import type { Page } from "@/lib/client";
import type { OutboxMessage } from "@/lib/client/studio/operations";
import { api } from "../api";
import type { ListParams } from "../list/list-params";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { SettingsSection } from "../settings/settings-page";
import { useRefreshing } from "../settings/use-refreshing";
import { useChange } from "../use-change";
import { AllWell } from "./all-well";
import { MessageRow } from "./message-row";

const HEAD = (
  <>
    <th>Message</th>
    <th className="w-20">Status</th>
    <th className="w-32 @max-3xl:hidden">Queued</th>
    <th className="w-48 @max-3xl:hidden">Next attempt</th>
    <th className="w-22">
      <span className="sr-only">Actions</span>
    </th>
  </>
);

export function Outbox({
  params,
  messages,
}: {
  params: ListParams;
  messages: Page<OutboxMessage>;
}): ReactNode {
  const { loading, show } = useListNavigation(params);
  const change = useChange();
  useRefreshing(messages.data.some(({ dueAt }) => dueAt));
  const retryAll = () =>
    change({
      send: api.staff.operations.retryAll,
      done: "Every failed message is being tried again.",
      failed: "Nothing was tried again.",
    });

  return (
    <SettingsSection
      title="Outbox"
      description="Mail and webhooks wait here until they are delivered. Each is tried again for days."
      action={
        messages.data.some(({ error }) => error) && (
          <Button icon={LuRotateCw} onClick={retryAll}>
            Retry all
          </Button>
        )
      }
    >
      {messages.data.length === 0 ? (
        <AllWell>Nothing is waiting.</AllWell>
      ) : (
        <Results pagination={messages.meta.pagination} loading={loading} onPage={(page) => show({ page })}>
          <Table label="Outbox" head={HEAD}>
            {messages.data.map((message) => (
              <MessageRow key={message.id} message={message} />
            ))}
          </Table>
        </Results>
      )}
    </SettingsSection>
  );
}
