import dns from "node:dns";
import { createServer, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { vi } from "vitest";
import { serveOnLoopback } from "./loopback";

const { lookup } = dns;

export interface Received {
  path: string;
  headers: Record<string, string>;
  text: string;
}

export interface Receiver {
  port: number;
  /** By a name that test sites resolve to loopback. */
  url: string;
  requests: Received[];
  /** May be replaced at any time. */
  answer: (response: ServerResponse, request: Received) => unknown;
}

/** Were the fetcher ever to leave a name to its socket, that would fail here rather than ask a real name server. */
function forbidLookups(): void {
  vi.spyOn(dns, "lookup").mockImplementation((...call) => {
    if (call[0] !== "127.0.0.1") throw new Error(`A test looked up ${call[0]}.`);
    lookup(...call);
  });
}

/** Another host, played by a server on loopback until the test ends. */
export async function startReceiver(
  answer: Receiver["answer"] = (response) => response.end("ok"),
): Promise<Receiver> {
  const server = createServer(async (incoming, response) => {
    const headers = incoming.headers as Received["headers"];
    const request = { path: incoming.url ?? "", headers, text: (await buffer(incoming)).toString() };
    receiver.requests.push(request);
    await receiver.answer(response, request);
  });
  forbidLookups();
  const { port } = await serveOnLoopback(server);
  const receiver: Receiver = { port, url: `http://receiver.test:${port}`, requests: [], answer };
  return receiver;
}
