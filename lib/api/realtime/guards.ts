import type { Socket } from "socket.io";

export const MAX_INCOMING_BYTES = 100_000;
const INCOMING = { events: 100, handshakes: 20, seconds: 10 };
// How a packet that asks to join a namespace begins.
const HANDSHAKE = "0";
const MAX_BACKLOG_BYTES = 4 * 1024 * 1024;
// What a waiting packet costs besides its text.
const PACKET_BYTES = 200;

/** Each call counts one more, and answers how many the present window of time has had. */
function counter(): () => number {
  let windowEnds = 0;
  let count = 0;
  return () => {
    if (Date.now() >= windowEnds) [windowEnds, count] = [Date.now() + INCOMING.seconds * 1000, 0];
    return ++count;
  };
}

/** One line may ask for any number of sockets. Each costs a look at its credentials, and has limits of its own. */
export function limitHandshakes(connection: Socket["conn"]): void {
  const countOne = counter();
  connection.on("message", (data: unknown) => {
    if (typeof data === "string" && data.startsWith(HANDSHAKE) && countOne() > INCOMING.handshakes)
      connection.close(true);
  });
}

/** Refuses events past the limit, and drops a sender that carries on regardless. */
export function limitIncoming(socket: Socket): void {
  const countOne = counter();
  socket.use((packet, next) => {
    const count = countOne();
    if (count <= INCOMING.events) return next();
    if (count > 10 * INCOMING.events) return void socket.disconnect(true);
    const error = `A connection may send ${INCOMING.events} events in ${INCOMING.seconds} seconds.`;
    const acknowledge: unknown = packet.at(-1);
    if (typeof acknowledge === "function") acknowledge({ success: false, error });
  });
}

/** Drops a connection that is not taking what it is sent. Socket.IO would keep it all in memory. */
export function limitBacklog(connection: Socket["conn"]): void {
  let bytes = 0;
  connection.on("flush", () => (bytes = 0));
  connection.on("packetCreate", ({ data }: { data?: { length?: number } }) => {
    // Judged before adding, so that one large document is never too much.
    if (bytes > MAX_BACKLOG_BYTES) queueMicrotask(() => connection.close(true));
    bytes += PACKET_BYTES + (data?.length ?? 0);
  });
}

/** Answers a client's event through its acknowledgement. A failure must not end the process. */
export function answer(socket: Socket, event: string, work: (input: unknown) => unknown): void {
  socket.on(event, async (...args: unknown[]) => {
    const acknowledge = args.at(-1);
    let result: unknown;
    try {
      result = await work(args[0]);
    } catch (error) {
      console.error(`The realtime event ${event} failed:`, error);
      result = { success: false, error: "Internal Server Error" };
    }
    if (typeof acknowledge === "function") acknowledge(result);
  });
}
