import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { sql } from "@/lib/cms";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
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

/** The limit is on the server's process alone, to which no file can then be written. */
async function fullDisk({ server, site, editor, reader }: Running): Promise<void> {
  const limitFiles = (bytes: string): unknown =>
    execFileSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  limitFiles("1");
  const refused = await editor.post("/api/tags", { name: "No room" });
  expectOutage(refused, "disk is full");
  await server.prints(new RegExp(`${refused.headers.get("x-request-id")}","message":".*SqliteError`));
  expectOutage(await uploadNotes(editor), "disk is full");
  expectOutage(await reader.get("/_health"), "disk is full");
  for (const path of ["/", "/api/tags"]) expect((await reader.get(path)).status).toBe(200);

  limitFiles("unlimited");
  await expectHealthy(server);
  expect(await readdir(join(site.dataDir, "uploads"))).toEqual([]);
  await editor.create("/api/tags", { name: "No room" });
  expect((await uploadNotes(editor)).status).toBe(201);
  expect(await site.ctx.db.get(sql`pragma integrity_check`)).toEqual({ integrity_check: "ok" });
}

async function lockedDatabase({ server, site, editor, reader }: Running): Promise<void> {
  const writeThree = (): Promise<Answer[]> =>
    Promise.all(["A", "B", "C"].map((name) => editor.post("/api/tags", { name })));
  await site.ctx.db.transaction(async () => {
    const waiting = writeThree();
    expect((await editor.get("/api/tags")).status).toBe(200);
    for (const answer of await waiting) expectOutage(answer, "locked by another process");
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
  const server = await startServer({ DATA_DIR: site.dataDir, METRICS_TOKEN });
  const running = { site, server, editor: server.as(site.http.credentials), reader: server.as() };
  await logsAndCounts(running);
  // Only Linux can change the limits of a process that is running.
  if (process.platform === "linux") await fullDisk(running);
  await lockedDatabase(running);
  await sigterm(running);
}, 120_000);
