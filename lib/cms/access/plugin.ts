import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import type { Plugin } from "../plugin";
import { deliverInvitation, INVITATION_COURIER } from "./invitations";
import { createTwoFactorTables } from "./two-factor/tables";

async function createTables(db: Database): Promise<void> {
  await db.run(sql`create table masthead_staff_rights (
    role text not null, action text not null, level text not null, primary key (role, action))`);
  await db.run(sql`create table masthead_invitations (
    id ${raw(db.dialect.columnType("key"))}, email text not null unique, role text not null,
    invited_by integer references masthead_staff (id) on delete cascade, expires_at text not null)`);
  await db.run(sql`create table masthead_invitation_links (
    secret_hash text primary key,
    invitation_id integer not null references masthead_invitations (id) on delete cascade)`);
}

async function addSessionUse(db: Database): Promise<void> {
  for (const column of ["started_at", "used_at", "address", "user_agent"])
    await db.run(sql`alter table masthead_sessions add column ${raw(column)} text`);
  const now = new Date().toISOString();
  await db.run(sql`update masthead_sessions set started_at = ${now}, used_at = ${now}`);
}

/** What is kept about the staff beside their accounts: their roles' rights, who may join, and their second factors. */
export const staffPlugin: Plugin = {
  name: "staff",
  migrations: [
    { name: "rights-and-invitations", up: createTables },
    { name: "two-factor", up: createTwoFactorTables },
    { name: "session-use", up: addSessionUse },
  ],
  couriers: { [INVITATION_COURIER]: deliverInvitation },
  uidColumns: [{ table: "masthead_staff_rights", column: "action" }],
  sealedColumns: [{ table: "masthead_authenticators", column: "secret" }],
};
