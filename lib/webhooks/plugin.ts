import { z } from "zod";
import { SetupError, type Context, type DocumentEvent } from "@/lib/cms";
import { deliverWebhook } from "./deliver";
import { followContent } from "./follow-content";
import { followOrders, noteOrderSave } from "./follow-orders";
import { forgetDocument, forgetOldDeliveries } from "./log";
import { releaseHeld, WEBHOOK_COURIER } from "./queue";
import type { WebhooksPlugin } from "./state";
import { createWebhookTables } from "./tables";

const configFormat = z.object({ defaultHeaders: z.record(z.string(), z.coerce.string()).default({}) });

async function afterWrite(tx: Context, event: DocumentEvent): Promise<void> {
  if (event.action === "purge") await forgetDocument(tx, event.documentId, event.locale);
  if (event.action !== "bin" && event.action !== "unpublish") await followContent(tx, event);
  await followOrders(tx, event);
}

/** `config` is `webhooks` in a project's `config/server`. */
export function webhooks(config: unknown = {}): WebhooksPlugin {
  const { data } = configFormat.safeParse(config);
  if (!data)
    throw new SetupError("config/server: webhooks.defaultHeaders must be an object of names and values.");
  return {
    name: "webhooks",
    defaultHeaders: data.defaultHeaders,
    migrations: [{ name: "webhooks-and-deliveries", up: createWebhookTables }],
    sealedColumns: ["headers", "secret", "old_secret"].map((column) => ({
      table: "masthead_webhooks",
      column,
    })),
    couriers: { [WEBHOOK_COURIER]: deliverWebhook },
    jobs: [releaseHeld, forgetOldDeliveries],
    beforeSave: noteOrderSave,
    beforeRemoval: followContent,
    afterWrite,
  };
}
