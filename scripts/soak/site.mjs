import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "../lib/run.mjs";

const MASTHEAD = join(root, "dist", "masthead.js");
const PATIENCE_MS = 60_000;

async function addressOf(server, errors) {
  for await (const line of createInterface(server.stdout)) {
    const url = /running at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error(`The server did not start:\n${errors.join("\n")}`);
}

/** A server on new data, with test payments. It gets none of the caller's settings, so it can reach no real site. */
export async function startSite() {
  const cwd = mkdtempSync(join(tmpdir(), "masthead-soak-"));
  process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));
  const metricsToken = crypto.randomUUID();
  const options = { cwd, env: { HOST: "127.0.0.1", PORT: "0", METRICS_TOKEN: metricsToken } };
  const server = spawn(process.execPath, [MASTHEAD, "start", "--demo"], options);
  const closed = once(server, "close");
  process.on("exit", () => server.kill());
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  const errors = [];
  createInterface(server.stderr).on("line", (line) => line.includes('"level":"info"') || errors.push(line));
  const url = await addressOf(server, errors);
  const command = [MASTHEAD, "token", "create", "--name", "Soak", "--type", "full-access"];
  const token = String(execFileSync(process.execPath, command, options)).trim();
  const statuses = {};

  /** Fails unless the status is one of those `expected`, or else a 2xx. */
  async function send(method, path, { body, headers, expected } = {}) {
    const response = await fetch(url + path, {
      method,
      headers,
      body: body instanceof URLSearchParams ? body : body && JSON.stringify(body),
      redirect: "manual",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { status, ok } = response;
    const text = await response.text();
    statuses[status] = (statuses[status] ?? 0) + 1;
    if (!(expected?.includes(status) ?? ok))
      throw new Error(`${method} ${path}: ${status} ${text.slice(0, 200)}`);
    const json = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : {};
    return { ...json, status, text, cookie: response.headers.get("set-cookie")?.split(";")[0] };
  }

  const asStaff = (method, path, data) =>
    send(method, path, { body: data && { data }, headers: { Authorization: `Bearer ${token}` } });
  return { url, metricsToken, statuses, errors, send, asStaff, stop: () => (server.kill(), closed) };
}
