import type { Tone } from "@/components/ui/badge";
import type { Delivery, Webhook, WebhookReader } from "@/lib/client/studio/webhooks";

export const WEBHOOKS_PATH = "/admin/settings/webhooks";

export const READERS: Record<WebhookReader, { label: string; hint: string }> = {
  "read-only": { label: "Drafts too", hint: "What a read-only token can read." },
  public: { label: "Only what is public", hint: "What an anonymous visitor can read." },
};

/** By the part of an event's name before the dot, and the part after it. */
export const EVENT_GROUPS = [
  {
    area: "entry",
    label: "Content",
    verbs: {
      create: "Created",
      update: "Edited",
      publish: "Published",
      unpublish: "Unpublished",
      "draft-discard": "Draft discarded",
      delete: "Binned",
      restore: "Restored",
      purge: "Deleted for ever",
    },
  },
  {
    area: "media",
    label: "Media",
    verbs: {
      create: "Uploaded",
      update: "Edited",
      delete: "Binned",
      restore: "Restored",
      purge: "Deleted for ever",
    },
  },
  {
    area: "order",
    label: "Orders",
    verbs: {
      create: "Started",
      pay: "Paid",
      fulfil: "Fulfilled",
      cancel: "Canceled",
      refund: "Refunded",
    },
  },
  { area: "import", label: "Imports", verbs: { finish: "Finished" } },
] as const;

interface Status {
  label: string;
  tone: Tone;
}

export function statusOfWebhook({ enabled, lastAttempt }: Webhook): Status {
  if (!enabled) return { label: "Off", tone: "neutral" };
  return lastAttempt?.error ? { label: "Failing", tone: "danger" } : { label: "On", tone: "success" };
}

export function statusOfDelivery({ state, attempts }: Delivery): Status {
  if (state === "delivered") return { label: "Delivered", tone: "success" };
  if (state === "failed") return { label: attempts > 0 ? "Failed" : "Not sent", tone: "danger" };
  return attempts > 0 ? { label: "Retrying", tone: "warning" } : { label: "Waiting", tone: "neutral" };
}

/** The rest of an address is often a password, and a screen is often shared. */
export function hostOf({ url }: Webhook): string {
  return new URL(url).host;
}
