import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Namespace, Socket } from "socket.io";
import { listenerOf } from "./listeners";
import type { OtherServers } from "./other-servers";

const OPEN = "open ";
const REPEAT_MS = 4000;
const FORGET_MS = 10_000;

/** A member of staff who has a document open. */
interface Seat {
  documentId: string;
  id: number;
  name: string;
}

/** Who has which document open. Each server keeps telling the others its own, so one that dies is soon forgotten. */
export class Presence {
  private readonly serverId = randomUUID();
  private readonly elsewhere = new Map<string, { seats: Seat[]; heardAt: number }>();
  private readonly tellOthers: (serverId: string, seats: Seat[]) => void;
  private readonly timer = setInterval(() => this.repeat(), REPEAT_MS).unref();

  constructor(
    private readonly namespace: Namespace,
    others: OtherServers,
  ) {
    this.tellOthers = others.onTold("presence", (serverId: string, seats: Seat[]) =>
      this.hear(serverId, seats),
    );
  }

  async enter(socket: Socket, documentId: string): Promise<void> {
    await socket.join(OPEN + documentId);
    this.announce(documentId);
    this.share();
  }

  leave(socket: Socket): void {
    for (const room of [...socket.rooms].filter((name) => name.startsWith(OPEN))) {
      void socket.leave(room);
      this.announce(room.slice(OPEN.length));
      this.share();
    }
  }

  stop(): void {
    clearInterval(this.timer);
    this.tellOthers(this.serverId, []);
  }

  private seatsHere(): Seat[] {
    return [...this.namespace.sockets.values()].flatMap((socket) => {
      const { user } = listenerOf(socket);
      const room = [...socket.rooms].find((name) => name.startsWith(OPEN));
      return user && room ? { documentId: room.slice(OPEN.length), id: user.id, name: user.username } : [];
    });
  }

  private share(): void {
    this.tellOthers(this.serverId, this.seatsHere());
  }

  private hear(serverId: string, seats: Seat[]): void {
    const before = this.elsewhere.get(serverId)?.seats ?? [];
    if (seats.length > 0) this.elsewhere.set(serverId, { seats, heardAt: Date.now() });
    else this.elsewhere.delete(serverId);
    if (isDeepStrictEqual(seats, before)) return;
    // It may have just started, and not know who is here.
    if (before.length === 0) this.share();
    for (const id of new Set([...before, ...seats].map(({ documentId }) => documentId))) this.announce(id);
  }

  private repeat(): void {
    if (this.namespace.sockets.size > 0) this.share();
    for (const [serverId, { heardAt }] of this.elsewhere)
      if (Date.now() - heardAt > FORGET_MS) this.hear(serverId, []);
  }

  private announce(documentId: string): void {
    const seats = [...this.seatsHere(), ...[...this.elsewhere.values()].flatMap((server) => server.seats)];
    const onDocument = seats.filter((seat) => seat.documentId === documentId);
    const staff = [...new Map(onDocument.map(({ id, name }) => [id, { id, name }])).values()];
    this.namespace.local.to(OPEN + documentId).emit("present", { documentId, staff });
  }
}
