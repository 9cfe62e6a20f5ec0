import type { Namespace, Server, Socket } from "socket.io";
import { isDictionary, may, type Context } from "@/lib/cms";
import { describeConnections, sumConnections, type Connections } from "./connections";
import { answer } from "./guards";
import { listenerOf, type Listeners } from "./listeners";
import { mayRead } from "./lookup";
import type { OtherServers } from "./other-servers";
import { Presence } from "./presence";

const SETTLE_MS = 250;

/** The staff's own channel: which types have changed, who has a document open, and who is connected. */
export class StudioChannel {
  private readonly namespace: Namespace;
  private readonly presence: Presence;
  private readonly gatherConnections: () => Promise<Connections[]>;
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly ctx: Context,
    io: Server,
    private readonly listeners: Listeners,
    others: OtherServers,
  ) {
    this.namespace = io.of("/_studio");
    this.presence = new Presence(this.namespace, others);
    this.gatherConnections = others.onAsked("connections", () =>
      describeConnections([...this.namespace.sockets.values(), ...io.sockets.sockets.values()]),
    );
    this.namespace.use((socket, next) =>
      next(listenerOf(socket).kind === "staff" ? undefined : new Error("You are not signed in.")),
    );
    this.namespace.on("connection", (socket) => {
      answer(socket, "open", (document) => this.open(socket, document));
      answer(socket, "connections", () => this.connections(socket));
      socket.on("disconnecting", () => this.presence.leave(socket));
    });
  }

  /** Only the type is named, and screens read again with their own rights. A burst of writes is one notice. */
  add(uid: string): void {
    if (this.namespace.sockets.size === 0) return;
    this.changed.add(uid);
    this.timer ??= setTimeout(() => void this.announce().catch(console.error), SETTLE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.presence.stop();
  }

  private async announce(): Promise<void> {
    const types = [...this.ctx.model.types.values()].filter(({ uid }) => this.changed.has(uid));
    this.changed.clear();
    this.timer = undefined;
    for (const audience of this.listeners.audiences) {
      const actor = this.namespace.adapter.rooms.has(audience.room) && (await audience.actor());
      if (!actor || actor.kind !== "staff") continue;
      const routes = types.filter((type) => may(this.ctx.as(actor), type, "find")).map(({ route }) => route);
      if (routes.length > 0) this.namespace.local.to(audience.room).emit("changed", routes);
    }
  }

  /** A connection has one document open at a time; anything else than a readable one means none. */
  private async open(socket: Socket, document: unknown): Promise<void> {
    this.presence.leave(socket);
    const turn = (socket.data.opening = Symbol());
    const { route, documentId: id } = isDictionary(document) ? document : ({} as Record<string, unknown>);
    const type = [...this.ctx.model.types.values()].find((candidate) => candidate.route === route);
    const audience = this.listeners.audienceOf(socket);
    if (!type || !audience || typeof id !== "string") return;
    const readable = await mayRead(audience, type, id);
    if (!readable || !socket.connected || socket.data.opening !== turn) return;
    await this.presence.enter(socket, id);
  }

  private async connections(asker: Socket): Promise<Connections | null> {
    const isAdmin = (await this.listeners.audienceOf(asker)?.actor())?.role === "admin";
    return isAdmin ? sumConnections(await this.gatherConnections()) : null;
  }
}
