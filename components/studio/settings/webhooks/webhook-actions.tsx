import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import type { Webhook } from "@/lib/client/studio/webhooks";
import { api } from "../../api";
import { useChange, type Change } from "../../use-change";
import { quoted } from "../../wording";
import { SigningSecretDialog } from "./signing-secret-dialog";
import { WEBHOOKS_PATH } from "./wording";

interface WebhookActionsProps {
  webhook: Webhook;
  /** Shows a change before the server has it. */
  show: (webhook: Webhook) => void;
}

export function WebhookActions({ webhook, show }: WebhookActionsProps): ReactNode {
  const router = useRouter();
  const change = useChange();
  const [asking, setAsking] = useState<"secret" | "delete">();
  const [secret, setSecret] = useState<string>();
  const { webhooks } = api.staff;
  const name = quoted(webhook);

  const switchTo = (enabled: boolean): Change => ({
    optimistically: () => show({ ...webhook, enabled }),
    send: () => webhooks.update(webhook.id, { enabled }),
    done: `${name} is switched ${enabled ? "on" : "off"}.`,
    failed: `${name} was not switched ${enabled ? "on" : "off"}.`,
  });
  const replaceSecret: Change = {
    send: () => webhooks.replaceSecret(webhook.id).then(setSecret),
    done: `${name} has a new secret.`,
    failed: "The secret was not replaced.",
  };
  const remove: Change = {
    send: () => webhooks.remove(webhook.id).then(() => router.replace(WEBHOOKS_PATH)),
    done: `${name} was deleted.`,
    failed: `${name} was not deleted.`,
  };
  const onClose = () => setAsking(undefined);

  return (
    <div data-commands className="mt-2 -ml-1 flex flex-wrap gap-x-1">
      <Button variant="quiet" onClick={() => change(switchTo(!webhook.enabled))}>
        Switch {webhook.enabled ? "off" : "on"}
      </Button>
      <Button variant="quiet" onClick={() => setAsking("secret")}>
        Replace secret
      </Button>
      <Button variant="quiet" onClick={() => setAsking("delete")}>
        Delete
      </Button>
      {asking === "secret" && (
        <ConfirmDialog
          title="Replace the signing secret?"
          confirmLabel="Replace"
          onConfirm={() => change(replaceSecret)}
          onClose={onClose}
        >
          The old one goes on signing beside it for a day, which is your time to give the receiver the new
          one.
        </ConfirmDialog>
      )}
      {asking === "delete" && (
        <ConfirmDialog
          title={`Delete ${name}?`}
          confirmLabel="Delete"
          onConfirm={() => change(remove)}
          onClose={onClose}
        >
          Its log goes too, with whatever is still waiting to be sent. This cannot be undone.
        </ConfirmDialog>
      )}
      {secret && (
        <SigningSecretDialog title="New secret" secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </div>
  );
}
