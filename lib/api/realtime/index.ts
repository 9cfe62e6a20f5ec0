import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { Server, type Namespace, type ServerOptions, type Socket } from "socket.io";
import { systemActor, type Cms, type ContentType, type Context } from "@/lib/cms";
import { addressOf } from "../proxies";
import { isReadingForListeners, type FrontDoor } from "./audience";
import { ContentEvents, type ContentOptions } from "./content-events";
import { answer, limitBacklog, limitHandshakes, limitIncoming, MAX_INCOMING_BYTES } from "./guards";
import { Listeners } from "./listeners";
import { StudioChannel } from "./studio";
import { subscribe, unsubscribe, type Outcome } from "./subscriptions";

const REVIEW_MS = 10_000;

export interface RealtimeOptions extends ContentOptions {
  serverOptions?: Partial<ServerOptions> | undefined;
}

export interface Realtime {
  readonly io: Server;
  handle(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  subscribe(socket: Socket, document: unknown): Promise<Outcome>;
  /** Sends to every listener that may list the type. A payload of null is not sent. */
  emitAbout(type: ContentType, event: string, payloadFor: (listener: Context) => unknown): Promise<void>;
  /** Sends away whoever's credentials have lapsed. It also runs by itself, every few seconds. */
  review(): Promise<void>;
  /** Resolves once the changes so far have been sent. */
  idle(): Promise<void>;
  close(): Promise<void>;
}

/** Socket.IO over the engine's events. Listeners are told only what the REST API then shows them. */
export function startRealtime(
  cms: Cms,
  door: () => FrontDoor,
  publicUrl: string,
  options: RealtimeOptions = {},
): Realtime {
  const ctx = cms.as(systemActor("realtime"));
  // It never listens: the site's one server hands it what is meant for it, and outlives a reload.
  const inner = createServer();
  const io = new Server(inner, {
    cors: { origin: true },
    maxHttpBufferSize: MAX_INCOMING_BYTES,
    ...options.serverOptions,
    path: "/socket.io",
    serveClient: false,
  });
  io.engine.on("connection", limitBacklog).on("connection", limitHandshakes);
  // Which is where each of its sockets takes `handshake.address` from.
  io.engine.on("connection", (line: Socket["conn"]) =>
    Object.assign(line, { remoteAddress: addressOf(line.request) }),
  );

  const listeners = new Listeners(ctx, door, publicUrl);
  function guard(namespace: Namespace): void {
    listeners.guard(namespace);
    namespace.on("connection", limitIncoming);
  }
  guard(io.sockets);
  io.on("new_namespace", guard);

  async function subscribeAs(socket: Socket, document: unknown): Promise<Outcome> {
    const audience = listeners.audienceOf(socket);
    return audience
      ? subscribe(cms.model, socket, audience, document)
      : { success: false, error: "Socket not found" };
  }
  io.on("connection", (socket) => {
    answer(socket, "subscribe-entity", (document) => subscribeAs(socket, document));
    answer(socket, "unsubscribe-entity", (document) => unsubscribe(socket, document));
  });

  const content = new ContentEvents(ctx, io, listeners, options);
  const channels = [content, new StudioChannel(ctx, io, listeners)];
  const stopHearing = cms.onEvent((event) => {
    if (!isReadingForListeners()) for (const channel of channels) channel.add(event);
  });
  let reviewing: Promise<void> | undefined;
  const review = (): Promise<void> =>
    (reviewing ??= listeners
      .review()
      .catch(console.error)
      .finally(() => (reviewing = undefined)));
  const timer = setInterval(review, REVIEW_MS).unref();

  return {
    io,
    review,
    idle: () => content.idle(),
    subscribe: subscribeAs,
    handle: (request, response) => void inner.emit("request", request, response),
    upgrade: (request, socket, head) => void inner.emit("upgrade", request, socket, head),
    async emitAbout(type, event, payloadFor) {
      if (isReadingForListeners()) return;
      for (const audience of listeners.audiences) {
        const mayList = Boolean(await audience.read(type.route, { fields: ["id"] }));
        const actor = mayList && (await audience.actor());
        const payload = actor ? payloadFor(ctx.as(actor)) : null;
        if (payload !== null) io.to(audience.room).emit(event, payload);
        await letOthersRun();
      }
    },
    async close() {
      clearInterval(timer);
      stopHearing();
      // Lines are dropped, not sockets dismissed, so that clients come back after a restart.
      io.engine.close();
      await Promise.all([reviewing, ...channels.map((channel) => channel.stop())]);
    },
  };
}
