import { once } from "node:events";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import manifest from "@/package.json";
import { createServer } from "./server";

interface Endpoint {
  url: string;
  token: string;
  fetch(request: Request): Promise<Response>;
}

/**
 * Serves until standard input ends. Each call goes to `/mcp` in process, so that it is checked, counted
 * and logged like any other, and stops working when its token is revoked.
 */
export async function serveOverStdio({ url, token, fetch }: Endpoint): Promise<void> {
  const client = new Client({ name: "masthead-stdio", version: manifest.version });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), {
      requestInit: { headers: { Authorization: `Bearer ${token}` } },
      fetch: (input, init) => fetch(new Request(input, init)),
    }),
  );
  let lastCall: Promise<unknown> = Promise.resolve();
  const served = serveStdio(() =>
    createServer({
      list: () => client.listTools(),
      call({ name, arguments: args }) {
        const calling = client.callTool({ name, arguments: args });
        lastCall = Promise.allSettled([lastCall, calling]).then(() => undefined);
        return calling;
      },
    }),
  );
  await once(process.stdin, "end");
  await lastCall;
  await Promise.all([served.close(), client.close()]);
}
