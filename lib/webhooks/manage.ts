import { isDeepStrictEqual } from "node:util";
import {
  authorizeAdmin,
  insertInto,
  recordAudit,
  sql,
  timeAfter,
  update,
  type Context,
  type Dictionary,
} from "@/lib/cms";
import { readWebhookForm, type WebhookForm } from "./form";
import { healthOf, type Health } from "./log";
import { newSigningSecret } from "./signature";
import { allWebhooks, loadWebhook, type Webhook } from "./store";

// Whoever adds a webhook can have drafts and orders sent anywhere, so all of this is for admins alone.

const OLD_SECRET_SECONDS = 24 * 60 * 60;

/** Of its headers, only the names. */
type Described = Omit<Webhook, "secrets" | "headers"> & Health & { headers: string[] };

async function describe(ctx: Context, { secrets, headers, ...webhook }: Webhook): Promise<Described> {
  return { ...webhook, headers: Object.keys(headers), ...(await healthOf(ctx, webhook.id)) };
}

function columnsOf(
  { vault }: Context,
  { name, url, events, readsAs, headers, enabled }: WebhookForm,
): Dictionary {
  return {
    name,
    url,
    events: JSON.stringify(events),
    reads_as: readsAs,
    headers: vault.seal(JSON.stringify(headers)),
    enabled: Number(enabled),
  };
}

/** A build hook's path is its password, so the audit log gets only the host. */
export function audit(
  tx: Context,
  verb: string,
  { name, url }: WebhookForm,
  details: Dictionary = {},
): Promise<void> {
  return recordAudit(tx, {
    action: `webhook.${verb}`,
    subject: name,
    details: { host: new URL(url).host, ...details },
  });
}

export async function listWebhooks(ctx: Context): Promise<Described[]> {
  authorizeAdmin(ctx);
  return Promise.all((await allWebhooks(ctx)).map((webhook) => describe(ctx, webhook)));
}

export async function describeWebhook(ctx: Context, id: number): Promise<Described> {
  authorizeAdmin(ctx);
  return describe(ctx, await loadWebhook(ctx, id));
}

/** The only answer that holds its secret. */
export async function createWebhook(ctx: Context, input: object): Promise<Described & { secret: string }> {
  authorizeAdmin(ctx);
  const form = await readWebhookForm(ctx, input);
  const secret = newSigningSecret();
  return ctx.transaction(async (tx) => {
    const values = {
      ...columnsOf(tx, form),
      secret: tx.vault.seal(secret),
      created_at: tx.now().toISOString(),
    };
    const { id } = (await tx.db.get(sql`${insertInto("masthead_webhooks", values)} returning id`)) as {
      id: number;
    };
    await audit(tx, "create", form, { events: form.events, readsAs: form.readsAs });
    return { ...(await describeWebhook(tx, id)), secret };
  });
}

/** Leaves what `input` does not name. */
export async function updateWebhook(ctx: Context, id: number, input: object): Promise<Described> {
  authorizeAdmin(ctx);
  const current = await loadWebhook(ctx, id);
  const form = await readWebhookForm(ctx, input, current);
  const changed = (Object.keys(form) as (keyof WebhookForm)[]).filter(
    (key) => !isDeepStrictEqual(form[key], current[key]),
  );
  if (changed.length === 0) return describe(ctx, current);
  return ctx.transaction(async (tx) => {
    // Headers that cannot be unsealed read as none, and must not be overwritten with that.
    const { headers, ...others } = columnsOf(tx, form);
    const columns = changed.includes("headers") ? { ...others, headers } : others;
    await tx.db.run(sql`${update("masthead_webhooks", columns)} where id = ${id}`);
    await audit(tx, "update", form, {
      changed,
      events: form.events,
      readsAs: form.readsAs,
      enabled: form.enabled,
    });
    return describeWebhook(tx, id);
  });
}

/** The old secret signs beside the new one for a day, so that no delivery is refused meanwhile. */
export async function replaceSecret(ctx: Context, id: number): Promise<string> {
  authorizeAdmin(ctx);
  const secret = newSigningSecret();
  await ctx.transaction(async (tx) => {
    await audit(tx, "replace-secret", await loadWebhook(tx, id));
    await tx.db.run(sql`
      update masthead_webhooks
      set old_secret = secret, old_secret_until = ${timeAfter(tx.now(), OLD_SECRET_SECONDS)},
        secret = ${tx.vault.seal(secret)}
      where id = ${id}`);
  });
  return secret;
}

/** Its log goes too, and with it whatever was still to be sent. */
export async function deleteWebhook(ctx: Context, id: number): Promise<void> {
  authorizeAdmin(ctx);
  await ctx.transaction(async (tx) => {
    await audit(tx, "delete", await loadWebhook(tx, id));
    await tx.db.run(sql`delete from masthead_webhooks where id = ${id}`);
  });
}
