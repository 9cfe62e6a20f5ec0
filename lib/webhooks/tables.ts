import { raw, sql, type Database } from "@/lib/cms";

export async function createWebhookTables(db: Database): Promise<void> {
  const key = raw(db.dialect.columnType("key"));
  const statements = [
    sql`create table masthead_webhooks (
      id ${key}, name text not null, url text not null, events text not null, reads_as text not null,
      headers text not null, enabled integer not null, created_at text not null,
      secret text not null, old_secret text, old_secret_until text)`,
    sql`create table masthead_deliveries (
      id ${key}, webhook_id integer not null references masthead_webhooks (id) on delete cascade,
      message_id text not null, event text not null, subject text, document_id text, locale text,
      body text not null, state text not null, held_until text, created_at text not null,
      attempts integer not null, last_attempt text)`,
    sql`create index masthead_deliveries_webhook_idx on masthead_deliveries (webhook_id, id)`,
    sql`create index masthead_deliveries_document_idx on masthead_deliveries (document_id)`,
    sql`create index masthead_deliveries_held_idx on masthead_deliveries (held_until) where held_until is not null`,
  ];
  for (const statement of statements) await db.run(statement);
}
