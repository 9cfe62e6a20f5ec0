import { identifier, raw, sql, type Context, type Database, type Sql } from "@/lib/cms";

export function tableOf(ctx: Context, uid: string): Sql {
  return identifier(ctx.documents(uid).type.table);
}

/** What is no document: counters, logs, and the secrets that must stay out of history. */
export async function createShopTables(db: Database): Promise<void> {
  const key = raw(db.dialect.columnType("key"));
  const integer = raw(db.dialect.columnType("integer"));
  const statements = [
    sql`create table masthead_stock_holds (
      product_id text primary key, held ${integer} not null check (held >= 0))`,
    sql`create table masthead_stock_ledger (
      id ${key}, product_id text not null, order_id text, reason text not null, change ${integer} not null,
      held_change ${integer} not null, inventory ${integer} check (inventory >= 0), note text,
      actor text not null, created_at text not null)`,
    sql`create index masthead_stock_ledger_product_idx on masthead_stock_ledger (product_id, id)`,
    sql`create index masthead_stock_ledger_order_idx on masthead_stock_ledger (order_id)`,
    sql`create unique index masthead_stock_ledger_once_idx on masthead_stock_ledger (order_id, product_id, reason)
      where reason in ('hold', 'release', 'sale')`,

    sql`create table masthead_checkouts (
      order_id text primary key, method text not null, read_key text not null unique, payment_id text,
      browser text, address text, pending integer not null, expires_at text not null, asked_at text not null,
      reported_refund ${integer} not null)`,
    sql`create index masthead_checkouts_pending_idx on masthead_checkouts (asked_at) where pending = 1`,
    sql`create table masthead_purchases (
      browser text not null, order_id text not null, article_id text not null,
      primary key (browser, order_id, article_id))`,
    sql`create table masthead_refunds (
      id text primary key, order_id text not null, amount ${integer} not null, failed integer not null)`,
    sql`create index masthead_refunds_order_idx on masthead_refunds (order_id)`,
    sql`create table masthead_order_timeline (
      id ${key}, order_id text not null, kind text not null, message text not null,
      actor text not null, created_at text not null)`,
    sql`create index masthead_order_timeline_order_idx on masthead_order_timeline (order_id)`,

    sql`create table masthead_stripe_events (
      position ${key}, id text not null unique, type text not null, payload text not null, status text not null,
      error text, attempts integer not null, order_id text, follows_payment text, received_at text not null)`,
    sql`create index masthead_stripe_events_payment_idx on masthead_stripe_events (follows_payment)`,
    sql`create index masthead_stripe_events_status_idx on masthead_stripe_events (status, received_at)`,
    sql`create table masthead_test_payments (id text primary key, request_key text unique, object text not null)`,
  ];
  for (const statement of statements) await db.run(statement);
}
