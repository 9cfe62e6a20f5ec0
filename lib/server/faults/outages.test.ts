import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { identifier, sql } from "@/lib/cms";
import { createTestSite, storageSettings, type Caller, type TestSite } from "@/lib/testing";
import type { Answer } from "@/lib/testing/caller";
import { eventually, expectHealthy, expectOutage, uploadNotes } from "@/lib/testing/faults";
import { startServer, type ServerProcess } from "@/lib/testing/processes";

const METRICS_TOKEN = "a-token-for-the-scraper";

interface Running {
  server: ServerProcess;
  /** The same data, opened in the test's own process. */
  site: TestSite;
  editor: Caller;
  reader: Caller;
}

async function logsAndCounts({ server, editor, reader }: Running): Promise<void> {
  const { headers } = await editor.get("/api/tags", { _q: "private" });
  await reader.send("GET", "/preview/private", { headers: { "X-Request-Id": "from-a-proxy" } });
  const [named] = await server.prints(/^.*from-a-proxy.*\n/m);
  const [own = ""] = await server.prints(new RegExp(`^.*${headers.get("x-request-id")}.*$`, "m"));
  expect(JSON.parse(own)).toMatchObject({ level: "info", method: "GET", path: "/api/tags", status: 200 });
  expect(JSON.parse(named)).toMatchObject({ path: "/preview/[redacted]", address: "127.0.0.1" });
  expect(server.output()).not.toContain("private");
  expect(server.output()).toMatch(/^ {2}http:\S+\/admin\/setup\?token=\w+$/m);

  for (const caller of [reader, editor]) expect((await caller.get("/metrics")).status).toBe(401);
  const { body } = await server.as({ Authorization: `Bearer ${METRICS_TOKEN}` }).get("/metrics");
  expect(body).toContain(
    'masthead_http_request_duration_seconds_count{face="api",method="GET",status="200"} 1\n',
  );
  expect(body).toMatch(/^masthead_healthy 1$.*^masthead_outbox_failed 0$/ms);
  expect(body).toMatch(/^process_resident_memory_bytes \d+$/m);
}

interface Disk {
  /** What the database says when it is full, as a pattern. */
  complaint: string;
  fill(): unknown;
  free(): unknown;
}

/** The limit is on the server's process alone, to which no file can then be written. */
function diskOfSqlite({ server }: Running): Disk {
  const limitFiles = (bytes: string): unknown =>
    execFileSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  return { complaint: "SqliteError", fill: () => limitFiles("1"), free: () => limitFiles("unlimited") };
}

/** Other tests share its real disk, so every table is made to refuse writes with the error of a full one. */
function diskOfPostgres({ site: { ctx } }: Running): Disk {
  return {
    complaint: "No space left on device",
    async fill() {
      await ctx.db.run(sql`create function no_room() returns trigger language plpgsql
        as $$ begin raise disk_full using message = 'No space left on device'; end $$`);
      for (const { name } of await ctx.db.all<{ name: string }>(ctx.db.dialect.tables))
        await ctx.db.run(
          sql`create trigger no_room before insert or update on ${identifier(name)} execute function no_room()`,
        );
    },
    free: () => ctx.db.run(sql`drop function no_room cascade`),
  };
}

async function fullDisk({ server, site, editor, reader }: Running, disk: Disk): Promise<void> {
  await disk.fill();
  const refused = await editor.post("/api/tags", { name: "No room" });
  expectOutage(refused, "disk is full");
  await server.prints(new RegExp(`${refused.headers.get("x-request-id")}","message":".*${disk.complaint}`));
  expectOutage(await uploadNotes(editor), "disk is full");
  expectOutage(await reader.get("/_health"), "disk is full");
  for (const path of ["/", "/api/tags"]) expect((await reader.get(path)).status).toBe(200);

  await disk.free();
  await expectHealthy(server);
  expect(await readdir(join(site.dataDir, "uploads"))).toEqual([]);
  await editor.create("/api/tags", { name: "No room" });
  expect((await uploadNotes(editor)).status).toBe(201);
}

async function lockedDatabase({ server, site, editor, reader }: Running): Promise<void> {
  const writeThree = (): Promise<Answer[]> =>
    Promise.all(["A", "B", "C"].map((name) => editor.post("/api/tags", { name })));
  await site.ctx.db.transaction(async (tx) => {
    // PostgreSQL can keep readers out of a table too, as VACUUM FULL does.
    const barred = tx.dialect.name === "postgres" ? ["categories"] : [];
    for (const table of barred) await tx.run(sql`lock table ${identifier(table)}`);
    const waiting = Promise.all([writeThree(), ...barred.map((table) => reader.get(`/api/${table}`))]);
    expect((await editor.get("/api/tags")).status).toBe(200);
    for (const answer of (await waiting).flat()) expectOutage(answer, "locked by another process");
    expectOutage(await reader.get("/_health"), "locked by another process");
  });
  await expectHealthy(server);
  expect((await writeThree()).map(({ status }) => status)).toEqual([201, 201, 201]);
}

async function sigterm({ server, site, editor, reader }: Running): Promise<void> {
  const headers = { ...editor.credentials, Expect: "100-continue" };
  const inFlight = request(`${server.url}/api/tags`, { method: "POST", headers });
  await once(inFlight, "continue");
  const ended = server.kill("SIGTERM");
  await eventually(() => expect(reader.get("/_health")).rejects.toThrow());

  const [answer] = await once(inFlight.end(JSON.stringify({ data: { name: "Last" } })), "response");
  expect(await json(answer)).toMatchObject({ data: { name: "Last" } });
  expect(await ended).toBe(0);
  expect((await site.http.get("/api/tags", { _q: "Last" })).data).toHaveLength(1);
}

test("one server logs, outlasts a full disk and a locked database, and finishes its requests on SIGTERM", async () => {
  const site = await createTestSite();
  const server = await startServer({ ...(await storageSettings(site.dataDir)), METRICS_TOKEN });
  const running = { site, server, editor: server.as(site.http.credentials), reader: server.as() };
  await logsAndCounts(running);
  if (site.ctx.db.dialect.name === "postgres") await fullDisk(running, diskOfPostgres(running));
  // Only Linux can change the limits of a process that is running.
  else if (process.platform === "linux") {
    await fullDisk(running, diskOfSqlite(running));
    expect(await site.ctx.db.get(sql`pragma integrity_check`)).toEqual({ integrity_check: "ok" });
  }
  await lockedDatabase(running);
  await sigterm(running);
});
