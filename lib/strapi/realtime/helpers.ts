import type { Socket } from "socket.io";
import type { Realtime } from "@/lib/api/realtime";
import { listenerOf } from "@/lib/api/realtime/listeners";
import { entityRoom, subscriptionsOf, unsubscribe } from "@/lib/api/realtime/subscriptions";
import { isUnannounced } from "@/lib/cms";
import type { App } from "../app";
import { offering } from "../unsupported";
import { forListener } from "./for-listener";

const NOT_FOUND = { success: false, error: "Socket not found" };

interface Emission {
  event: string;
  data: unknown;
}

/** The object that project code knows as `strapi.$io`. */
export function ioHelpers(app: App, realtime: Realtime, redact: (payload: unknown) => unknown): object {
  const { io } = realtime;
  const socketOf = (id: string): Socket | undefined => io.sockets.sockets.get(id);
  /** Answers whether there is such a socket. */
  function withSocket(id: string, act: (socket: Socket) => unknown): boolean {
    const socket = socketOf(id);
    if (socket) act(socket);
    return socket !== undefined;
  }
  /** From a lifecycle hook, nothing leaves unless its write commits. Few callers await this, so it never rejects. */
  const onceCommitted = (send: () => unknown): Promise<void> =>
    app.scopes
      .use(async ({ db }) => void (db === app.scopes.root?.db ? await send() : db.afterCommit(send)))
      .catch((error: unknown) => console.error("A project's realtime event was not sent:", error));
  const getSocketsInRoom = async (room: string): Promise<object[]> =>
    [...(io.sockets.adapter.rooms.get(room) ?? [])]
      .flatMap((id) => socketOf(id) ?? [])
      .map((socket) => ({ id: socket.id, user: listenerOf(socket).user }));

  async function emitHere(uid: string, event: string, data: unknown): Promise<void> {
    const type = app.scopes.root?.model.types.get(uid);
    if (!type) return;
    await realtime.emitAbout(type, `${type.singular}:${event}`, (listener) =>
      redact(forListener(listener, type, data)),
    );
  }
  const emitElsewhere = realtime.others.onTold("emit", emitHere);

  return offering("strapi.$io", {
    server: io,
    emit({ event, schema, data }: Emission & { schema: { uid: string } }) {
      const type = app.scopes.context.model.types.get(schema.uid);
      if (!type) throw new Error(`There is no content type ${schema.uid}.`);
      if (isUnannounced()) return Promise.resolve();
      return onceCommitted(() => {
        emitElsewhere(type.uid, event, data);
        return emitHere(type.uid, event, data);
      });
    },
    raw: ({ event, data, rooms = [] }: Emission & { rooms?: string[] }) =>
      onceCommitted(() => (rooms.length > 0 ? io.to(rooms) : io).emit(event, redact(data))),

    joinRoom: (id: string, room: string) => withSocket(id, (socket) => socket.join(room)),
    leaveRoom: (id: string, room: string) => withSocket(id, (socket) => socket.leave(room)),
    getSocketsInRoom,
    sendPrivateMessage: (id: string, event: string, data: unknown) =>
      withSocket(id, (socket) => onceCommitted(() => socket.emit(event, data))),
    broadcast: (id: string, event: string, data: unknown) =>
      withSocket(id, (socket) => onceCommitted(() => socket.broadcast.emit(event, data))),
    emitToNamespace: (name: string, event: string, data: unknown) =>
      onceCommitted(() => io.of(name).emit(event, data)),
    disconnectSocket: (id: string) => withSocket(id, (socket) => socket.disconnect(true)),

    async subscribeToEntity(socketId: string, uid: string, id: unknown) {
      const socket = socketOf(socketId);
      return socket ? realtime.subscribe(socket, { uid, id }) : NOT_FOUND;
    },
    unsubscribeFromEntity(socketId: string, uid: string, id: unknown) {
      const socket = socketOf(socketId);
      return socket ? unsubscribe(socket, { uid, id }) : NOT_FOUND;
    },
    getEntitySubscriptions(socketId: string) {
      const socket = socketOf(socketId);
      return socket ? { success: true, subscriptions: subscriptionsOf(socket) } : NOT_FOUND;
    },
    emitToEntity: (uid: string, id: unknown, event: string, data: unknown) =>
      onceCommitted(() => io.to(entityRoom(uid, id)).emit(event, data)),
    getEntityRoomSockets: (uid: string, id: unknown) => getSocketsInRoom(entityRoom(uid, id)),
  });
}
