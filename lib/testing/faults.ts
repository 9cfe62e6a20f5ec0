import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { expect, onTestFinished, vi } from "vitest";
import type { Answer, Caller } from "./caller";
import type { ServerProcess } from "./processes";

const PATIENCE = { timeout: 40_000, interval: 50 };

export function eventually(check: () => unknown): Promise<unknown> {
  return vi.waitFor(check, PATIENCE);
}

export function expectOutage({ status, headers, error, body }: Answer, reason: string): void {
  expect([status, error?.message ?? body]).toEqual([503, expect.stringContaining(reason)]);
  expect(headers.get("retry-after")).toBe("5");
}

export async function expectHealthy(server: ServerProcess): Promise<void> {
  await eventually(async () => expect((await server.as().get("/_health")).status).toBe(204));
}

export function uploadNotes(editor: Caller): Promise<Answer> {
  const body = new FormData();
  body.set("files", new File(["word ".repeat(20_000)], "notes.txt"));
  return editor.send("POST", "/api/upload", { body });
}

interface Switch {
  /** The same address, by way of the switch. */
  url: string;
  /** While off, it cuts every connection, as a dead service would. */
  turn(state: "on" | "off"): void;
}

/** Stands between the server and one of the test's own services on 127.0.0.1. */
export async function switchBefore(address: string): Promise<Switch> {
  const { port } = new URL(address);
  const open = new Set<Socket>();
  let isOn = true;
  const server = createServer((near) => {
    if (!isOn) return near.destroy();
    const far = connect(Number(port), "127.0.0.1");
    open.add(near.on("close", () => open.delete(near) && far.destroy()));
    for (const socket of [near, far]) socket.on("error", () => near.destroy());
    return near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  function turn(state: "on" | "off"): void {
    isOn = state === "on";
    if (!isOn) for (const socket of open) socket.destroy();
  }
  onTestFinished(() => {
    turn("off");
    server.close();
  });
  return { url: address.replace(`:${port}`, `:${(server.address() as AddressInfo).port}`), turn };
}
