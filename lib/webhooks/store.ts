import { notFound, sql, type Context } from "@/lib/cms";
import type { EventName } from "./events";

/** Whose eyes a webhook sees content with: a read-only token's, or an anonymous visitor's. */
export const readers = ["read-only", "public"] as const;

export type Reader = (typeof readers)[number];

/** With its secrets, which never leave this folder. */
export interface Webhook {
  id: number;
  name: string;
  url: string;
  events: EventName[];
  readsAs: Reader;
  headers: Record<string, string>;
  enabled: boolean;
  createdAt: string;
  /** The newest first. The one before it signs too, for a while. None if `ENCRYPTION_KEY` cannot open them. */
  secrets: string[];
}

interface Row {
  id: number;
  name: string;
  url: string;
  events: string;
  reads_as: Reader;
  headers: string;
  enabled: 0 | 1;
  created_at: string;
  secret: string;
  old_secret: string | null;
  old_secret_until: string | null;
}

function webhookOf(ctx: Context, row: Row): Webhook {
  const { id, name, url, secret, old_secret, old_secret_until } = row;
  const oldStillSigns = old_secret && old_secret_until && old_secret_until > ctx.now().toISOString();
  const [headers, newest] = [ctx.vault.unseal(row.headers), ctx.vault.unseal(secret)];
  const older = oldStillSigns && ctx.vault.unseal(old_secret);
  return {
    id,
    name,
    url,
    events: JSON.parse(row.events),
    readsAs: row.reads_as,
    headers: JSON.parse(headers ?? "{}"),
    enabled: row.enabled === 1,
    createdAt: row.created_at,
    secrets: headers && newest ? [newest, ...(older ? [older] : [])] : [],
  };
}

export async function allWebhooks(ctx: Context): Promise<Webhook[]> {
  const rows = await ctx.db.all<Row>(sql`select * from masthead_webhooks order by id`);
  return rows.map((row) => webhookOf(ctx, row));
}

export async function findWebhook(ctx: Context, id: number): Promise<Webhook | undefined> {
  const row = await ctx.db.get<Row>(sql`select * from masthead_webhooks where id = ${id}`);
  return row && webhookOf(ctx, row);
}

export async function loadWebhook(ctx: Context, id: number): Promise<Webhook> {
  const webhook = await findWebhook(ctx, id);
  if (!webhook) throw notFound("There is no such webhook.");
  return webhook;
}

export async function subscribersOf(ctx: Context, name: EventName): Promise<Webhook[]> {
  return (await allWebhooks(ctx)).filter(({ enabled, events }) => enabled && events.includes(name));
}
