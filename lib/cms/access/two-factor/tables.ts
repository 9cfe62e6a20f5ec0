import type { Database } from "../../database/database";
import { sql } from "../../database/sql";

/** `last_step` is the 30-second period of the last code that was used. It is null until one has been. */
export async function createTwoFactorTables(db: Database): Promise<void> {
  await db.run(sql`create table masthead_authenticators (
    staff_id integer primary key references masthead_staff (id) on delete cascade,
    secret text not null, last_step integer)`);
  await db.run(sql`create table masthead_recovery_codes (
    code_hash text primary key,
    staff_id integer not null references masthead_authenticators (staff_id) on delete cascade)`);
}
