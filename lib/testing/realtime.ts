import { createServer } from "node:http";
import { io, type ManagerOptions, type Socket, type SocketOptions } from "socket.io-client";
import { onTestFinished } from "vitest";
import type { TestSite } from ".";
import { serveOnLoopback } from "./loopback";

interface Listening {
  socket: Socket;
  /** Each event's name and arguments. */
  heard: unknown[][];
}

interface ServedRealtime {
  url: string;
  /** Connects the real client. */
  listen(options?: Partial<ManagerOptions & SocketOptions>): Promise<Listening>;
  /** Resolves once every listener has heard all that it is going to. */
  settle(): Promise<void>;
}

const MARKER = "end of stream";

export async function serveRealtime({ api: { realtime } }: TestSite): Promise<ServedRealtime> {
  const { url } = await serveOnLoopback(createServer(realtime.handle).on("upgrade", realtime.upgrade));
  return {
    url,
    async listen(options) {
      const socket = io(url, { transports: ["websocket"], forceNew: true, reconnection: false, ...options });
      onTestFinished(() => void socket.close());
      const heard: unknown[][] = [];
      socket.onAny((event, ...args) => (event === MARKER ? args[0]() : heard.push([event, ...args])));
      await new Promise<void>((resolve, reject) => socket.on("connect", resolve).on("connect_error", reject));
      return { socket, heard };
    },
    async settle() {
      await realtime.idle();
      await realtime.io.timeout(10_000).emitWithAck(MARKER);
    },
  };
}
