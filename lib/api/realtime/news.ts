import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Server } from "socket.io";
import { reachOf, type ContentType, type Context, type LoggedEvent } from "@/lib/cms";
import { ContentEvents, type ContentOptions } from "./content-events";
import { ImportDigest } from "./import-digest";
import type { Listeners } from "./listeners";
import { REFRESH } from "./messages";
import type { OtherServers } from "./other-servers";
import { StudioChannel } from "./studio";

/** Passes each write, from whichever process, to the studios and the other listeners of this server. */
export class News {
  private readonly content: ContentEvents;
  private readonly studio: StudioChannel;
  private readonly imports = new ImportDigest(
    (uid, isLive) => void this.refresh(uid, isLive).catch(console.error),
  );

  constructor(
    private readonly ctx: Context,
    private readonly io: Server,
    private readonly listeners: Listeners,
    others: OtherServers,
    options: ContentOptions,
  ) {
    this.content = new ContentEvents(ctx, io, listeners, options);
    this.studio = new StudioChannel(ctx, io, listeners, others);
  }

  add(event: LoggedEvent): void {
    if (this.imports.absorbs(event)) return;
    this.content.add(event);
    this.studio.add(event.uid);
  }

  /** Sends to every listener of this server that may list the type. A payload of null is not sent. */
  async emitAbout(
    type: ContentType,
    event: string,
    payloadFor: (listener: Context) => unknown,
  ): Promise<void> {
    for (const audience of this.listeners.audiences) {
      const mayList = Boolean(await audience.read(type.route, { fields: ["id"] }));
      const actor = mayList && (await audience.actor());
      const payload = actor ? payloadFor(this.ctx.as(actor)) : null;
      if (payload !== null) this.io.local.to(audience.room).emit(event, payload);
      await letOthersRun();
    }
  }

  idle(): Promise<void> {
    return this.content.idle();
  }

  stop(): Promise<void> {
    this.imports.stop();
    this.studio.stop();
    return this.content.stop();
  }

  private async refresh(uid: string, isLive: boolean): Promise<void> {
    this.studio.add(uid);
    const type = this.content.chosen(uid)?.type;
    if (!type) return;
    await this.emitAbout(type, `${type.singular}:${REFRESH}`, (listener) =>
      isLive || reachOf(listener, type, "readDrafts") === "all" ? {} : null,
    );
  }
}
