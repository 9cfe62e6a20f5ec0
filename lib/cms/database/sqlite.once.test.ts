import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "@/lib/testing/project";
import type { Connection } from "./database";
import { sql } from "./sql";
import { openSqlite } from "./sqlite";

const FULL = 2;

async function newDatabase(): Promise<Connection> {
  const db = openSqlite(join(await temporaryFolder(), "test.db"));
  onTestFinished(db.close);
  await db.run(sql`create table notes (body blob)`);
  return db;
}

test("every commit is synced to the disk", async () => {
  const db = await newDatabase();
  expect(await db.transaction((tx) => tx.get(sql`pragma synchronous`))).toEqual({ synchronous: FULL });
});

test("once a full disk has ended a transaction, nothing more of it is stored", async () => {
  const db = await newDatabase();
  const carryingOn = db.transaction(async (tx) => {
    await tx.get(sql`pragma max_page_count = 10`);
    await tx.run(sql`insert into notes values ('first')`);
    await tx.transaction((step) => step.run(sql`insert into notes values (zeroblob(100000))`)).catch(String);
    await tx.run(sql`insert into notes values ('last')`);
  });
  const error = await carryingOn.catch((thrown: unknown) => thrown);
  expect(await db.all(sql`select * from notes`)).toEqual([]);
  expect(error).toMatchObject({ status: 503 });
});
