import type { IncomingMessage, Server, ServerResponse } from "node:http";

const PACE = { bytes: 10 * 1024, seconds: 10 };

const REFUSAL = JSON.stringify({
  data: null,
  error: {
    status: 408,
    name: "RequestTimeoutError",
    message: `A body must arrive at ${PACE.bytes / 1024} kB in ${PACE.seconds} seconds, or faster.`,
    details: {},
  },
});

/** Past the handler, which is still waiting for the body, and hears that its caller has gone. */
function refuse({ socket }: IncomingMessage, response: ServerResponse): void {
  const head = `HTTP/1.1 408 Request Timeout\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: ${REFUSAL.length}`;
  if (!response.headersSent) socket.write(`${head}\r\n\r\n${REFUSAL}`);
  socket.destroySoon();
}

function watch(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;
  let before = socket.bytesRead;
  const timer = setInterval(() => {
    // With bytes waiting to be read, it is we who are slow.
    const isSlow =
      !request.complete && request.readableLength === 0 && socket.bytesRead - before < PACE.bytes;
    before = socket.bytesRead;
    if (isSlow || request.complete || socket.destroyed) clearInterval(timer);
    if (isSlow) refuse(request, response);
  }, PACE.seconds * 1000).unref();
  request.once("close", () => clearInterval(timer));
}

/** Drops a request whose body trickles in. A large upload may take long, as long as it keeps coming. */
export function refuseSlowBodies(server: Server): void {
  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    const { "content-length": length, "transfer-encoding": encoding } = request.headers;
    if (length !== undefined || encoding !== undefined) watch(request, response);
  });
}
