import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { Server, type Namespace, type ServerOptions, type Socket } from "socket.io";
import { followOthers, isUnannounced, systemActor, type Cms } from "@/lib/cms";
import { addressOf } from "../proxies";
import type { FrontDoor } from "./audience";
import type { ContentOptions } from "./content-events";
import { answer, limitBacklog, limitHandshakes, limitIncoming, MAX_INCOMING_BYTES } from "./guards";
import { Listeners } from "./listeners";
import { News } from "./news";
import { OtherServers } from "./other-servers";
import { subscribe, unsubscribe, type Outcome } from "./subscriptions";

const REVIEW_MS = 10_000;

export interface RealtimeOptions extends ContentOptions {
  serverOptions?: Partial<ServerOptions> | undefined;
}

export interface Realtime {
  readonly io: Server;
  readonly others: OtherServers;
  handle(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  subscribe(socket: Socket, document: unknown): Promise<Outcome>;
  emitAbout: News["emitAbout"];
  /** Passes on the writes of commands and other servers too, and shares rooms. A server calls it before it serves. */
  hearOtherProcesses(): Promise<void>;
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

  const others = new OtherServers(io);
  const news = new News(ctx, io, listeners, others, options);
  const stopHearing = cms.onEvent((event) => isUnannounced() || news.add(event));
  let stopFollowing: (() => Promise<void>) | undefined;
  let reviewing: Promise<void> | undefined;
  const review = (): Promise<void> =>
    (reviewing ??= listeners
      .review()
      .catch(console.error)
      .finally(() => (reviewing = undefined)));
  const timer = setInterval(review, REVIEW_MS).unref();

  return {
    io,
    others,
    review,
    idle: () => news.idle(),
    subscribe: subscribeAs,
    handle: (request, response) => void inner.emit("request", request, response),
    upgrade: (request, socket, head) => void inner.emit("upgrade", request, socket, head),
    emitAbout: (type, event, payloadFor) => news.emitAbout(type, event, payloadFor),
    async hearOtherProcesses() {
      if (ctx.db.notices) await others.connect(ctx.db.notices);
      stopFollowing = await followOthers(ctx, (event) => news.add(event));
    },
    async close() {
      clearInterval(timer);
      stopHearing();
      // Lines are dropped, not sockets dismissed, so that clients come back after a restart.
      io.engine.close();
      await stopFollowing?.();
      await Promise.all([reviewing, news.stop()]);
      await others.close();
    },
  };
}
