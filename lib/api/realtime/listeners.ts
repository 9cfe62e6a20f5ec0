import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Namespace, Socket } from "socket.io";
import type { Actor, Context } from "@/lib/cms";
import { findMember } from "@/lib/members";
import { Audience, credentialsOf, type FrontDoor } from "./audience";

/** What is known of a connection, at `socket.data`. */
export interface Listener {
  kind: Actor["kind"];
  /** Also the name of a room that it is in, such as `Public` or `Authenticated`. */
  role: string;
  user: { id: number; username: string } | null;
}

export function listenerOf(socket: Socket): Listener {
  return socket.data as Listener;
}

/** Lets connections in, sorts them into audiences, and sends away those whose credentials have lapsed. */
export class Listeners {
  private readonly byRoom = new Map<string, Audience>();
  private readonly bySocket = new WeakMap<Socket, Audience>();

  constructor(
    private readonly ctx: Context,
    private readonly door: () => FrontDoor,
    private readonly publicUrl: string,
  ) {}

  get audiences(): Audience[] {
    return [...this.byRoom.values()];
  }

  audienceOf(socket: Socket): Audience | undefined {
    return this.bySocket.get(socket);
  }

  guard(namespace: Namespace): void {
    namespace.use((socket, next) => void this.identify(socket).then(() => next(), next));
    namespace.on("connection", (socket) => this.seat(socket));
  }

  /** Rooms and custom events pass no check of their own, so credentials are looked at again and again. */
  async review(): Promise<void> {
    for (const audience of this.audiences) {
      const actor = await audience.actor();
      if (!actor) audience.dismiss();
      const now = actor && (await this.describe(actor));
      // A client whose line is dropped comes back by itself, as who it now is.
      for (const socket of audience.sockets) {
        const { kind, role } = listenerOf(socket);
        if (kind !== now?.kind || role !== now.role) socket.conn.close();
      }
      await letOthersRun();
    }
  }

  private async describe(actor: Actor): Promise<Listener> {
    const { kind, id, name } = actor;
    const user = id !== null && kind !== "token" ? { id, username: name } : null;
    if (kind === "anonymous") return { kind, role: "Public", user };
    if (kind !== "member") return { kind, role: `${kind} ${actor.role}`, user };
    return { kind, role: String((await findMember(this.ctx, { id }))?.role?.name ?? "Public"), user };
  }

  private async identify(socket: Socket): Promise<void> {
    const credentials = credentialsOf(socket, this.publicUrl);
    const audience = new Audience(this.door(), this.publicUrl, credentials, socket.handshake.address);
    const actor = await audience.actor();
    if (!actor) throw new Error("Missing or invalid credentials");
    socket.data = await this.describe(actor);
    this.bySocket.set(socket, audience);
  }

  private seat(socket: Socket): void {
    const own = this.bySocket.get(socket);
    if (!own) return void socket.disconnect(true);
    const audience = this.byRoom.get(own.room) ?? own;
    this.byRoom.set(audience.room, audience);
    this.bySocket.set(socket, audience);
    audience.sockets.add(socket);
    void socket.join([audience.room, listenerOf(socket).role]);
    socket.once("disconnect", () => {
      audience.sockets.delete(socket);
      if (audience.sockets.size === 0) this.byRoom.delete(audience.room);
    });
  }
}
