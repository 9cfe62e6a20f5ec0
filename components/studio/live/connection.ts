import type { Socket } from "socket.io-client";

const RETRY_MS = 15_000;

let connecting: Promise<Socket> | undefined;

async function connect(): Promise<Socket> {
  const { io } = await import("socket.io-client");
  const socket = io("/_studio", { transports: ["websocket", "polling"], tryAllTransports: true });
  // Socket.IO gives up once it is refused, but an expired sign-in can be renewed without a reload.
  setInterval(() => socket.active || socket.connect(), RETRY_MS);
  return socket;
}

/**
 * Hands `work` the tab's one connection, once its code has loaded. Answers a function that undoes the
 * work, for an effect to return. Without a connection the studio only updates less often.
 */
export function withConnection(work: (socket: Socket) => () => void): () => void {
  let undo: (() => void) | undefined;
  let wanted = true;
  (connecting ??= connect()).then(
    (socket) => (undo = wanted ? work(socket) : undefined),
    () => (connecting = undefined),
  );
  return () => {
    wanted = false;
    undo?.();
  };
}
