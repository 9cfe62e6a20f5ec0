import type { RequestListener } from "node:http";
import { Writable } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { drain, listen } from "../http/listen";
import { parseSettings } from "../settings";
import { captureConsole } from "./capture-console";
import { createLog } from "./log";
import { withRequestLog } from "./requests";

/** Sends `console` to a log, and answers a function that gives its lines. */
function logged(variables: Record<string, string> = {}, { isTTY = false } = {}): () => string[] {
  let text = "";
  const stream = new Writable({ write: (chunk, _encoding, done) => ((text += chunk), done()) });
  onTestFinished(captureConsole(createLog(parseSettings(variables).log, Object.assign(stream, { isTTY }))));
  return () => text.split("\n").slice(0, -1);
}

const FORGERY = 'Hello\n12:00:00 ERROR forged\r\u001b[2K\u0085\u2028{"level":"error"}';

test("a user's text stays inside one JSON line", () => {
  const lines = logged();
  console.warn("Refused:", FORGERY);
  expect(lines()).toEqual([expect.stringMatching(/^[ -~]+$/)]);
  expect(JSON.parse(lines().join())).toEqual({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    level: "warn",
    message: `Refused: ${FORGERY}`,
  });
});

test("a terminal gets text, in which a user's text can neither start an entry nor move the cursor", () => {
  const lines = logged({}, { isTTY: true });
  console.log(FORGERY);
  expect(lines()).toEqual([
    expect.stringMatching(/^\d\d:\d\d:\d\d INFO {2}Hello$/),
    '         | 12:00:00 ERROR forged\\u000d\\u001b[2K\\u0085\\u2028{"level":"error"}',
  ]);
});

test("LOG_FORMAT and LOG_LEVEL choose what is written", () => {
  const lines = logged({ LOG_FORMAT: "json", LOG_LEVEL: "warn" }, { isTTY: true });
  console.log("quiet");
  console.error("loud");
  expect(lines().map((line) => JSON.parse(line).message)).toEqual(["loud"]);
});

test.each([
  "signed with hush-hush-hush",
  "postgres://site:hush@db.test/site",
  "Authorization: Bearer hushhushhushhushhush",
  "GET /admin/join?token=hush&next=1",
  "/preview/hushhushhushhushhush",
  "Invalid API Key: sk_live_hush",
  "eyJhush.hush.hush",
  { user: "kim", password: "hush hush" },
  Object.assign(new Error("Null value"), { detail: "Failing row contains hush" }),
])("the secret in %j is not logged", (value) => {
  const lines = logged({ JWT_SECRET: "hush-hush-hush" });
  console.error(value);
  expect(lines()).toEqual([expect.not.stringContaining("hush")]);
});

test("an error is logged with its stack, its code and its causes", () => {
  const lines = logged();
  console.error("Failed:", new Error("outer", { cause: Object.assign(new Error("inner"), { code: "E42" }) }));
  expect(JSON.parse(lines().join()).message).toMatch(
    /^Failed: Error: outer\n +at .*Caused by Error: inner.*E42/s,
  );
});

test("a log that nobody reads drops lines instead of filling memory, and then says how many", () => {
  let last = "";
  const stream = new Writable({ write: (chunk, _encoding, done) => ((last = String(chunk)), done()) });
  const log = createLog(parseSettings({}).log, stream);
  stream.cork();
  for (let line = 0; line < 500; line++)
    log.message("info", { requestId: undefined, message: "a ".repeat(8000) });
  expect(stream.writableLength).toBeLessThan(4.1 * 2 ** 20);
  stream.uncork();
  log.flush();
  expect(last).toContain("238 lines were dropped");
});

test("a 503 is an error only once the server has started", async () => {
  let isReady = false;
  const log = { request: vi.fn(), message: vi.fn(), flush: vi.fn() };
  const refuse: RequestListener = (_request, response) => void response.writeHead(503).end();
  const { server, port } = await listen(parseSettings({ PORT: "0" }));
  server.on(
    "request",
    withRequestLog(refuse, log, () => isReady),
  );
  for (isReady of [false, true])
    for (const path of ["/_health", "/"]) await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  await drain(server);
  expect(log.request.mock.calls.map(([level]) => level)).toEqual(["debug", "info", "error", "error"]);
});
