import type { Realtime } from "@/lib/api/realtime";
import { systemActor } from "@/lib/cms";
import type { App, Callable } from "../app";
import { ioHelpers } from "./helpers";
import { ioConfigOf, redactor } from "./options";

export { realtimeOptionsOf } from "./options";

/** Gives the project `strapi.$io`, and has its handlers hear their events. */
export async function connectRealtime(app: App, realtime: Realtime): Promise<void> {
  const config = ioConfigOf(app);
  const $io = ioHelpers(app, realtime, redactor(config));
  const tools = { strapi: Object.assign(app.strapi, { $io }), io: $io, $io };
  const run = (name: string, handler: Callable, args: unknown[]): void =>
    void app.scopes
      .afresh(systemActor("realtime"), () => handler(tools, ...args))
      .catch((error: unknown) => console.error(`The handler of the realtime event ${name} failed:`, error));

  realtime.io.on("connection", (socket) => {
    for (const { name, handler } of config.events) {
      if (name === "connection") run(name, handler, [socket]);
      else socket.on(name, (...args: unknown[]) => run(name, handler, [socket, ...args]));
    }
  });
  await config.hooks?.init?.(tools);
}
