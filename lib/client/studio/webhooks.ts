import type { Page } from "../site/untyped";
import { dataOf, orNull, type Send } from "../transport";

export type WebhookReader = "read-only" | "public";
export type DeliveryState = "pending" | "delivered" | "failed";

export interface DeliveryAttempt {
  at: string;
  milliseconds: number;
  /** Null if no answer came. */
  status: number | null;
  /** The start of the answer. */
  response: string;
  error: string | null;
}

export interface WebhookForm {
  name: string;
  url: string;
  events: string[];
  readsAs: WebhookReader;
  /** Null keeps the value that a header has. */
  headers: Record<string, string | null>;
  enabled: boolean;
}

export interface Webhook extends Omit<WebhookForm, "headers"> {
  id: number;
  /** Their names. The values are never shown again. */
  headers: string[];
  createdAt: string;
  /** How many deliveries have yet to succeed or be given up on. */
  pending: number;
  lastAttempt: DeliveryAttempt | null;
}

export interface Delivery {
  id: number;
  messageId: string;
  event: string;
  /** The title of what it is about. */
  subject: string | null;
  state: DeliveryState;
  createdAt: string;
  attempts: number;
  lastAttempt: DeliveryAttempt | null;
}

export interface WholeDelivery extends Delivery {
  body: string;
}

interface LogQuery {
  state?: DeliveryState | undefined;
  pagination?: { page: number; pageSize: number };
}

export interface WebhooksClient {
  list(): Promise<Webhook[]>;
  get(id: number): Promise<Webhook | null>;
  /** The secret cannot be shown again. */
  create(
    form: Pick<WebhookForm, "name" | "url" | "events"> & Partial<WebhookForm>,
  ): Promise<Webhook & { secret: string }>;
  update(id: number, changes: Partial<WebhookForm>): Promise<Webhook>;
  remove(id: number): Promise<void>;
  replaceSecret(id: number): Promise<string>;
  /** Newest first. */
  deliveries(id: number, query?: LogQuery): Promise<Page<Delivery>>;
  delivery(deliveryId: number): Promise<WholeDelivery>;
  /** Both wait for the receiver. Its refusal is not thrown, but is in `lastAttempt`. */
  test(id: number): Promise<WholeDelivery>;
  resend(deliveryId: number): Promise<WholeDelivery>;
}

const BASE = "/_staff/webhooks";

export function createWebhooksClient(send: Send): WebhooksClient {
  return {
    list: () => dataOf(send("GET", BASE)),
    get: (id) => orNull(dataOf(send("GET", `${BASE}/${id}`))),
    create: (body) => dataOf(send("POST", BASE, { body })),
    update: (id, body) => dataOf(send("PUT", `${BASE}/${id}`, { body })),
    remove: (id) => send("DELETE", `${BASE}/${id}`),
    replaceSecret: async (id) =>
      (await dataOf<{ secret: string }>(send("POST", `${BASE}/${id}/secret`))).secret,
    deliveries: (id, query) => send("GET", `${BASE}/${id}/deliveries`, { query }),
    delivery: (id) => dataOf(send("GET", `/_staff/deliveries/${id}`)),
    test: (id) => dataOf(send("POST", `${BASE}/${id}/test`)),
    resend: (id) => dataOf(send("POST", `/_staff/deliveries/${id}/resend`)),
  };
}
