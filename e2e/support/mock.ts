import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

interface Mock {
  url: string;
  /** What it answers with from now on. */
  status: number;
  requests: { headers: Record<string, string>; text: string }[];
}

/** An outside service on loopback, which gives everyone the same answer. It never keeps a worker running. */
export async function startMock(answer: string): Promise<Mock> {
  const server = createServer(async (request, response) => {
    mock.requests.push({ headers: request.headers as Record<string, string>, text: await text(request) });
    response.writeHead(mock.status, { Connection: "close" }).end(answer);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const mock: Mock = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    status: 200,
    requests: [],
  };
  return mock;
}
