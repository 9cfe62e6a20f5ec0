import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Server } from "socket.io";
import { isApiType, type ContentType, type Context, type LoggedEvent } from "@/lib/cms";
import type { Audience } from "./audience";
import type { Listeners } from "./listeners";
import { actionsOf, payloadFor, type ContentAction } from "./messages";
import { entityRoom, narrowedRoom } from "./subscriptions";

export interface ChosenType {
  uid: string;
  actions?: readonly ContentAction[] | undefined;
  populate?: unknown;
}

export interface ContentOptions {
  /** By default, every type that has routes. */
  types?: readonly ChosenType[] | undefined;
  /** Has the last word on what is sent. */
  redact?(payload: unknown): unknown;
}

/** Tells this server's listeners of documents' changes, in the order in which it learns of them. */
export class ContentEvents {
  private readonly waiting = new Map<string, LoggedEvent>();
  private working: Promise<void> | undefined;
  // Reading for a listener is no part of the request whose write set it off.
  private readonly afresh = AsyncLocalStorage.snapshot();

  constructor(
    private readonly ctx: Context,
    private readonly io: Server,
    private readonly listeners: Listeners,
    private readonly options: ContentOptions,
  ) {}

  /** A repeat of an event that is still waiting replaces it, so the queue cannot outgrow the content. */
  add(event: LoggedEvent): void {
    if (this.io.sockets.sockets.size === 0) return;
    const key = [event.uid, event.entryId, event.action, event.published, event.withdrawn].join();
    this.waiting.delete(key);
    this.waiting.set(key, event);
    this.working ??= this.afresh(() => this.work());
  }

  /** The type, if listeners are to hear of it, and what has been chosen for it. */
  chosen(uid: string): (ChosenType & { type: ContentType }) | undefined {
    const { types = [{ uid }] } = this.options;
    const type = this.ctx.model.types.get(uid);
    const chosen = types.find((candidate) => candidate.uid === uid);
    return type && isApiType(type) && chosen ? { ...chosen, type } : undefined;
  }

  async idle(): Promise<void> {
    await this.working;
  }

  async stop(): Promise<void> {
    this.waiting.clear();
    await this.working;
  }

  private async work(): Promise<void> {
    // The writer gets its answer first.
    await letOthersRun();
    for (const [key, event] of this.waiting) {
      this.waiting.delete(key);
      for (const audience of this.listeners.audiences) {
        await this.tell(audience, event).catch((error: unknown) =>
          console.error("A realtime event was lost:", error),
        );
        await letOthersRun();
      }
    }
    this.working = undefined;
  }

  private async tell(audience: Audience, event: LoggedEvent): Promise<void> {
    const { uid } = event;
    const { redact = (payload) => payload } = this.options;
    const chosen = this.chosen(uid);
    if (!chosen || !this.io.sockets.adapter.rooms.has(audience.room)) return;
    const { type } = chosen;
    const actions = actionsOf(event, type).filter((action) => chosen.actions?.includes(action) ?? true);
    if (actions.length === 0) return;
    const found = await payloadFor(this.ctx, audience, event, { type, populate: chosen.populate });
    if (!found) return;

    const payload = redact(found);
    const followers = [event.entryId, event.documentId]
      .flatMap((id) => [...(this.io.sockets.adapter.rooms.get(entityRoom(uid, id)) ?? [])])
      .filter((id) => this.io.sockets.sockets.get(id)?.rooms.has(audience.room));
    for (const name of actions.map((action) => `${type.singular}:${action}`)) {
      this.io.local.to(audience.room).except(narrowedRoom(uid)).emit(name, payload);
      if (followers.length > 0) this.io.local.to(followers).emit(name, payload);
    }
  }
}
