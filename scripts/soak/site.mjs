import { createInterface } from "node:readline";
import { scratchSite } from "../lib/scratch-site.mjs";

const PATIENCE_MS = 60_000;

/** A server on new data, with test payments. */
export async function startSite() {
  const metricsToken = crypto.randomUUID();
  const site = scratchSite({ METRICS_TOKEN: metricsToken });
  const { child, url, stop } = await site.start("--demo");
  const errors = [];
  createInterface(child.stderr).on("line", (line) => line.includes('"level":"info"') || errors.push(line));
  const staff = site.authorize();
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

  const asStaff = (method, path, data) => send(method, path, { body: data && { data }, headers: staff });
  return { url, metricsToken, statuses, errors, send, asStaff, stop };
}
