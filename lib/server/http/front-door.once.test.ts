import { hash } from "node:crypto";
import { once } from "node:events";
import { request as send, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { io } from "socket.io-client";
import { expect, onTestFinished, test, vi } from "vitest";
import { countAttempt, createStaffMember, listAudit } from "@/lib/cms";
import { createTestSite, writeProject } from "@/lib/testing";
import { serveOverHttp } from "@/lib/testing/front-door";
import { applyPagePolicy } from "../pages/page-policy";
import { parseSettings } from "../settings";

const ACCOUNT = { email: "admin@example.com", password: "a long test password" };

function connect(url: string, extraHeaders: Record<string, string>): Promise<boolean> {
  const socket = io(url, { transports: ["websocket"], forceNew: true, reconnection: false, extraHeaders });
  onTestFinished(() => void socket.close());
  return new Promise((resolve) =>
    socket.on("connect", () => resolve(true)).on("connect_error", () => resolve(false)),
  );
}

test("TRUST_PROXY decides whose forwarded address and protocol count", async () => {
  const site = await createTestSite();
  await createStaffMember(site.ctx, { ...ACCOUNT, role: "admin" });
  const headers = {
    "X-Forwarded-For": "192.0.2.1, 203.0.113.7:4711, ::ffff:10.0.0.2",
    "X-Forwarded-Proto": "https",
  };
  const believed = {
    "": "127.0.0.1",
    "10.0.0.0/8": "127.0.0.1",
    on: "10.0.0.2",
    "2": "203.0.113.7",
    "loopback, private": "203.0.113.7",
    "9": "192.0.2.1",
  };
  for (const [TRUST_PROXY, address] of Object.entries(believed)) {
    const url = await serveOverHttp(site, { TRUST_PROXY }, async (request, response) => {
      response.end(request.headers["x-forwarded-for"]);
    });
    const answer = await fetch(`${url}/api/_staff/session`, {
      method: "POST",
      headers,
      body: JSON.stringify(ACCOUNT),
    });
    const isBelieved = address !== "127.0.0.1";
    expect((await listAudit(site.ctx, {})).entries[0]?.details, TRUST_PROXY).toEqual({ address });
    expect(answer.headers.has("strict-transport-security")).toBe(isBelieved);
    expect(answer.headers.get("set-cookie")?.includes("Secure")).toBe(isBelieved);
    expect(await (await fetch(url, { headers })).text()).toBe(address);
    await connect(url, headers);
    expect([...site.api.realtime.io.sockets.sockets.values()].at(-1)?.handshake.address).toBe(address);
  }
  for (const TRUST_PROXY of ["everyone", "10.0.0.0/33", "loopback,", "-1"])
    expect(() => parseSettings({ TRUST_PROXY })).toThrow("TRUST_PROXY must be off, a number");

  const limit = { name: "tries", attempts: 1, seconds: 60 };
  await countAttempt(site.ctx, limit, "2001:db8:0:1::1");
  await countAttempt(site.ctx, limit, "2001:db8:0:2::1");
  await expect(countAttempt(site.ctx, limit, "2001:db8:0:1:abcd::2")).rejects.toThrow("At most 1 tries");
});

test("CORS_ORIGINS names who may call from a browser, and every answer has the usual headers", async () => {
  const settings = { CORS_ORIGINS: "https://app.example.com/", PUBLIC_URL: "https://example.com" };
  const url = await serveOverHttp(await createTestSite({ settings }), settings);
  for (const [origin, isAllowed] of [
    ["https://app.example.com", true],
    ["https://app.example.org", false],
  ] as const) {
    const { headers } = await fetch(`${url}/api/tags`, { headers: { origin } });
    expect(headers.get("access-control-allow-origin")).toBe(isAllowed ? origin : null);
    expect(await connect(url, { origin })).toBe(isAllowed);
  }
  const asking = { origin: "https://app.example.com", "access-control-request-method": "GET" };
  const preflight = await fetch(`${url}/api/tags`, { method: "OPTIONS", headers: asking });
  expect(preflight.headers.get("access-control-allow-headers")).toContain("If-Match,If-None-Match");
  for (const path of ["/", "/api/tags", "/api/nothing", "/_health"])
    expect(Object.fromEntries((await fetch(url + path)).headers), path).toMatchObject({
      "strict-transport-security": "max-age=31536000",
      "x-content-type-options": "nosniff",
      "x-frame-options": "SAMEORIGIN",
      "referrer-policy": "strict-origin-when-cross-origin",
    });
  expect(parseSettings({ CORS_ORIGINS: "none" }).corsOrigins).toEqual([]);
  expect(() => parseSettings({ CORS_ORIGINS: "https://*.example.com" })).toThrow("CORS_ORIGINS");
});

test("a page takes no strange method, and no address that cannot be read, whatever a project serves", async () => {
  const project = await writeProject({
    "src/index.js": `exports.register = ({ strapi }) => strapi.server.routes([{ method: "GET", path: "/go/:to", handler() {} }]);`,
    "public/ads.txt": "None.",
  });
  const url = await serveOverHttp(await createTestSite({ project, headless: true }));
  async function statusOf(method: string, path: string): Promise<number | undefined> {
    const [answer] = await once(send(url + path, { method }).end(), "response");
    return (answer as IncomingMessage).resume().statusCode;
  }
  for (const method of ["TRACE", "PUT", "DELETE"]) expect(await statusOf(method, "/"), method).toBe(405);
  for (const method of ["GET", "HEAD", "POST"]) expect(await statusOf(method, "/"), method).toBe(200);
  expect(await statusOf("TRACE", "/api/users")).toBe(405);
  expect(await (await fetch(`${url}/ads.txt`)).text()).toBe("None.");
  for (const path of ["/%E0", "/go/%E0"]) expect(await statusOf("GET", path), path).toBe(400);
  expect(await statusOf("GET", "/api/%E0")).toBe(404);
});

test("a page's policy allows the scripts that Next.js wrote, and none that content brought", async () => {
  const text = "Words. ".repeat(500);
  const url = await serveOverHttp(await createTestSite(), {}, async (request, response) => {
    applyPagePolicy(request, response, false);
    const nonce = /nonce-(\w+)/.exec(String(request.headers["content-security-policy"]))?.[1];
    response.writeHead(200, { "Content-Type": "text/html" });
    response.write(`<script>theirs()</script><script nonce="chosen">theirs()</script>${text}`);
    response.end(`<script nonce="${nonce}">ours(1)</script><script nonce="${nonce}">ours("é")</script>`);
  });
  const page = await fetch(url, { headers: { "Content-Security-Policy": "script-src 'nonce-chosen'" } });
  const ours = 'ours(1)\n;ours("é")';
  const policy = page.headers.get("content-security-policy");
  expect(policy).toContain(`; script-src 'self' 'sha256-${hash("sha256", ours, "base64")}';`);
  expect(policy).not.toContain("stripe");
  expect(page.headers.get("content-encoding")).toBe("gzip");
  expect((await page.text()).split(text)[1]).toBe(`<script>${ours}</script>`);
  expect((await fetch(`${url}/checkout`)).headers.get("content-security-policy")).toContain("js.stripe.com");
});

test("a body that trickles in is refused, while one that keeps coming and other requests are served", async () => {
  const site = await createTestSite();
  const url = await serveOverHttp(site);
  const logged = vi.spyOn(console, "error");
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const othersAreServed = async () => expect((await fetch(`${url}/api/tags`)).status).toBe(200);

  async function post(path: string, type: string, parts: [string, string, string]): Promise<IncomingMessage> {
    const request = send(url + path, {
      method: "POST",
      headers: { ...site.http.credentials, "Content-Type": type },
    });
    const answered = once(
      request.on("error", () => undefined),
      "response",
    );
    for (const part of parts.slice(0, 2)) {
      await new Promise((resolve) => request.write(part, resolve));
      await othersAreServed();
    }
    vi.advanceTimersByTime(10_000);
    request.end(parts[2]);
    return (await answered)[0];
  }
  const tag = (bytes: number) =>
    post("/api/tags", "application/json", ['{"data":', " ".repeat(bytes), '{"name":"Slow"}}']);
  const head = '--b\r\nContent-Disposition: form-data; name="files"; filename="slow.txt"\r\n\r\n';

  expect((await tag(10_300)).statusCode).toBe(201);
  expect(await json(await tag(10_100))).toMatchObject({
    error: { status: 408, message: "A body must arrive at 10 kB in 10 seconds, or faster." },
  });
  expect(
    (await post("/api/upload", "multipart/form-data; boundary=b", [head, "a", "\r\n--b--"])).statusCode,
  ).toBe(408);
  expect((await site.http.get("/api/upload/files")).body).toEqual([]);
  expect(logged).not.toHaveBeenCalled();
});
