import type { Namespace, Server, Socket } from "socket.io";
import { isDictionary, may, type Context, type DocumentEvent } from "@/lib/cms";
import { answer } from "./guards";
import { listenerOf, type Listeners } from "./listeners";
import { mayRead } from "./lookup";
import { subscriptionsOf } from "./subscriptions";

const SETTLE_MS = 250;
const MOST_LISTED = 100;
const OPEN = "open ";

/** The staff's own channel: which types have changed, who has a document open, and who is connected. */
export class StudioChannel {
  private readonly namespace: Namespace;
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly ctx: Context,
    private readonly io: Server,
    private readonly listeners: Listeners,
  ) {
    this.namespace = io.of("/_studio");
    this.namespace.use((socket, next) =>
      next(listenerOf(socket).kind === "staff" ? undefined : new Error("You are not signed in.")),
    );
    this.namespace.on("connection", (socket) => {
      answer(socket, "open", (document) => this.open(socket, document));
      answer(socket, "connections", () => this.connections(socket));
      socket.on("disconnecting", () => this.closeDocument(socket));
    });
  }

  /** Only the type is named, and screens read again with their own rights. A burst of writes is one notice. */
  add({ uid }: DocumentEvent): void {
    if (this.namespace.sockets.size === 0) return;
    this.changed.add(uid);
    this.timer ??= setTimeout(() => void this.announce().catch(console.error), SETTLE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private async announce(): Promise<void> {
    const types = [...this.ctx.model.types.values()].filter(({ uid }) => this.changed.has(uid));
    this.changed.clear();
    this.timer = undefined;
    for (const audience of this.listeners.audiences) {
      const actor = this.namespace.adapter.rooms.has(audience.room) && (await audience.actor());
      if (!actor || actor.kind !== "staff") continue;
      const routes = types.filter((type) => may(this.ctx.as(actor), type, "find")).map(({ route }) => route);
      if (routes.length > 0) this.namespace.to(audience.room).emit("changed", routes);
    }
  }

  /** A connection has one document open at a time; anything else than a readable one means none. */
  private async open(socket: Socket, document: unknown): Promise<void> {
    this.closeDocument(socket);
    const turn = (socket.data.opening = Symbol());
    const { route, documentId: id } = isDictionary(document) ? document : ({} as Record<string, unknown>);
    const type = [...this.ctx.model.types.values()].find((candidate) => candidate.route === route);
    const audience = this.listeners.audienceOf(socket);
    if (!type || !audience || typeof id !== "string") return;
    const readable = await mayRead(audience, type, id);
    if (!readable || !socket.connected || socket.data.opening !== turn) return;
    await socket.join(OPEN + id);
    this.announcePresence(OPEN + id);
  }

  private closeDocument(socket: Socket): void {
    for (const room of [...socket.rooms].filter((name) => name.startsWith(OPEN))) {
      void socket.leave(room);
      this.announcePresence(room);
    }
  }

  private announcePresence(room: string): void {
    const users = [...(this.namespace.adapter.rooms.get(room) ?? [])]
      .flatMap((id) => this.namespace.sockets.get(id) ?? [])
      .flatMap((socket) => listenerOf(socket).user ?? []);
    const staff = [...new Map(users.map(({ id, username }) => [id, { id, name: username }])).values()];
    this.namespace.to(room).emit("present", { documentId: room.slice(OPEN.length), staff });
  }

  private async connections(asker: Socket): Promise<object | null> {
    if ((await this.listeners.audienceOf(asker)?.actor())?.role !== "admin") return null;
    const sockets = [...this.namespace.sockets.values(), ...this.io.sockets.sockets.values()];
    const byKind = { anonymous: 0, member: 0, token: 0, staff: 0, system: 0 };
    for (const socket of sockets) byKind[listenerOf(socket).kind]++;
    const listed = sockets.slice(0, MOST_LISTED).map((socket) => ({
      id: socket.id,
      kind: listenerOf(socket).kind,
      name: listenerOf(socket).user?.username ?? null,
      address: socket.handshake.address,
      since: new Date(socket.handshake.issued).toISOString(),
      following: subscriptionsOf(socket).length,
    }));
    return { total: sockets.length, byKind, listed };
  }
}
