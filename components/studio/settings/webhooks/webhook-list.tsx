"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LuPlus, LuWebhook } from "react-icons/lu";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Webhook } from "@/lib/client/studio/webhooks";
import { api } from "../../api";
import { counted } from "../../wording";
import { SettingsPage } from "../settings-page";
import { SigningSecretDialog } from "./signing-secret-dialog";
import { WebhookDialog } from "./webhook-dialog";
import { hostOf, statusOfWebhook, WEBHOOKS_PATH } from "./wording";

function WebhookRow({ webhook }: { webhook: Webhook }) {
  const { id, name, events, pending, lastAttempt } = webhook;
  const { label, tone } = statusOfWebhook(webhook);
  return (
    <Row>
      <td>
        <Link href={`${WEBHOOKS_PATH}/${id}`} className="block rounded-md">
          <span className="block truncate font-medium">{name}</span>
          <span className="mt-0.5 block truncate text-xs text-muted">
            {hostOf(webhook)} · {counted(events.length, "event")}
            {pending > 0 && ` · ${pending.toLocaleString("en")} waiting`}
          </span>
        </Link>
      </td>
      <td>
        <Badge tone={tone}>{label}</Badge>
      </td>
      <td className="text-muted @max-xl:hidden">
        {lastAttempt ? <Time recent value={lastAttempt.at} /> : "Never"}
      </td>
    </Row>
  );
}

export function WebhookList({ webhooks }: { webhooks: Webhook[] }): ReactNode {
  const router = useRouter();
  const [isCreating, setCreating] = useState(false);
  const [created, setCreated] = useState<{ id: number; secret: string }>();

  const create = (
    <Button variant="primary" icon={LuPlus} onClick={() => setCreating(true)}>
      New webhook
    </Button>
  );
  const head = (
    <>
      <th>Name</th>
      <th className="w-24">Status</th>
      <th className="w-36 @max-xl:hidden">Last sent</th>
    </>
  );
  return (
    <SettingsPage
      title="Webhooks"
      description="They tell another service when something changes here, and keep trying until it has heard."
      action={create}
    >
      {webhooks.length === 0 ? (
        <EmptyState icon={LuWebhook} heading="h3" title="No webhooks yet">
          Add one to rebuild a static site, update a search index or post to a chat.
        </EmptyState>
      ) : (
        <Table label="Webhooks" head={head}>
          {webhooks.map((webhook) => (
            <WebhookRow key={webhook.id} webhook={webhook} />
          ))}
        </Table>
      )}
      {isCreating && (
        <WebhookDialog
          onSubmit={async (form) => {
            setCreated(await api.staff.webhooks.create(form));
            setCreating(false);
          }}
          onClose={() => setCreating(false)}
        />
      )}
      {created && (
        <SigningSecretDialog
          title="Webhook created"
          secret={created.secret}
          onClose={() => {
            setCreated(undefined);
            router.push(`${WEBHOOKS_PATH}/${created.id}`);
          }}
        />
      )}
    </SettingsPage>
  );
}
