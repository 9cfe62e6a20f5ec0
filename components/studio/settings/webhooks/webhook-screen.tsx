"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useState, type ReactNode } from "react";
import { LuPencil, LuSend } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { Webhook } from "@/lib/client/studio/webhooks";
import { api } from "../../api";
import { Facts } from "../facts";
import { SettingsPage } from "../settings-page";
import { useRefreshing } from "../use-refreshing";
import { DeliveryLog, type DeliveryLogProps } from "./delivery-log";
import { useAttempt } from "./use-attempt";
import { WebhookActions } from "./webhook-actions";
import { WebhookDialog } from "./webhook-dialog";
import { hostOf, READERS, statusOfWebhook } from "./wording";

function factsOf(webhook: Webhook): Record<string, ReactNode> {
  const { enabled, events, readsAs, headers, lastAttempt } = webhook;
  const { label, tone } = statusOfWebhook(webhook);
  return {
    Status: (
      <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <Badge tone={tone}>{label}</Badge>
        {enabled ? lastAttempt?.error : "What happens meanwhile is not sent later."}
      </span>
    ),
    Receiver: hostOf(webhook),
    Events: (
      <span className="flex flex-wrap gap-1">
        {events.map((event) => (
          <Badge key={event}>{event}</Badge>
        ))}
      </span>
    ),
    Content: READERS[readsAs].hint,
    Headers: headers.join(", ") || null,
  };
}

export function WebhookScreen({
  webhook: stored,
  ...log
}: { webhook: Webhook } & DeliveryLogProps): ReactNode {
  const router = useRouter();
  const [webhook, show] = useOptimistic(stored);
  const [isEditing, setEditing] = useState(false);
  const test = useAttempt(() => api.staff.webhooks.test(webhook.id));
  useRefreshing(webhook.pending > 0);

  const actions = (
    <>
      <Button icon={LuPencil} onClick={() => setEditing(true)}>
        Edit
      </Button>
      <Button variant="primary" icon={LuSend} busy={test.busy} onClick={test.attempt}>
        Send a test
      </Button>
    </>
  );
  return (
    <SettingsPage title={webhook.name} action={actions}>
      <Facts facts={factsOf(webhook)} />
      <WebhookActions webhook={webhook} show={show} />
      <DeliveryLog {...log} />
      {isEditing && (
        <WebhookDialog
          webhook={webhook}
          onSubmit={async (form) => {
            await api.staff.webhooks.update(webhook.id, form);
            setEditing(false);
            router.refresh();
          }}
          onClose={() => setEditing(false)}
        />
      )}
    </SettingsPage>
  );
}
