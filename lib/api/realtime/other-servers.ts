import { hash } from "node:crypto";
import type { Pool } from "pg";
import type { Namespace, Server } from "socket.io";
import type { Notices } from "@/lib/cms";

function report(error: unknown): void {
  console.error(
    "Realtime could not reach the other servers:",
    error instanceof Error ? error.message : error,
  );
}

/**
 * Stands in for the adapter's pool. Its one connection keeps messages in order, and fails at once while the database
 * is away. A real pool would lose a place with each restart, as the adapter never gives a dead connection back.
 */
async function openPool(notices: Notices): Promise<{ pool: Pool; close(): Promise<void> }> {
  let line = await notices.openLine();
  let isFresh = true;
  let isClosed = false;
  const pool = {
    async connect() {
      if (!isFresh) await line.close().then(async () => (line = await notices.openLine()));
      isFresh = false;
      if (!isClosed) return Object.assign(line, { release: () => undefined });
      await line.close();
      // The adapter would answer a refusal by trying again.
      return new Promise(() => undefined);
    },
    query: (text: string, values?: unknown[]) => line.query(text, values),
  };
  function close(): Promise<void> {
    isClosed = true;
    return line.close();
  }
  return { pool: pool as unknown as Pool, close };
}

/** The other servers on the same PostgreSQL. Until `connect`, and on SQLite, there are none. */
export class OtherServers {
  private readonly namespaces: Namespace[];
  private hangUp: (() => Promise<void>) | undefined;

  constructor(private readonly io: Server) {
    this.namespaces = [io.sockets];
    io.on("new_namespace", (namespace) => this.namespaces.push(namespace));
  }

  /** From now on, rooms and broadcasts span the servers. It must come before the first socket. */
  async connect(notices: Notices): Promise<void> {
    const { createAdapter } = await import("@socket.io/postgres-adapter");
    const { pool, close } = await openPool(notices);
    const channelPrefix = `masthead.${hash("sha256", notices.schema).slice(0, 8)}`;
    this.io.adapter(
      createAdapter(pool, { channelPrefix, tableName: "masthead_socket_attachments", errorHandler: report }),
    );
    this.hangUp = close;
  }

  /** Answers a function that has the others run their `hear`. Its arguments travel as JSON. */
  onTold<Args extends unknown[]>(name: string, hear: (...args: Args) => unknown): (...args: Args) => void {
    this.io.on(`masthead:${name}`, (args: Args) => void (async () => hear(...args))().catch(console.error));
    return (...args) => void (this.hangUp && this.io.serverSideEmit(`masthead:${name}`, args));
  }

  /** Answers a function that gathers what `answer` says here and on each other server that replies in time. */
  onAsked<Args extends unknown[], Answer>(
    name: string,
    answer: (...args: Args) => Answer,
  ): (...args: Args) => Promise<Answer[]> {
    this.io.on(`masthead:${name}`, (args: Args, reply: (answer: Answer) => void) => reply(answer(...args)));
    return async (...args) => {
      const others = await new Promise<Answer[]>((resolve) => {
        if (!this.hangUp) return resolve([]);
        this.io.serverSideEmit(`masthead:${name}`, args, (_late: unknown, answers: Answer[]) =>
          resolve(answers),
        );
      });
      return [answer(...args), ...others];
    };
  }

  async close(): Promise<void> {
    const { hangUp } = this;
    this.hangUp = undefined;
    if (!hangUp) return;
    for (const { adapter } of this.namespaces) await adapter.close();
    await hangUp();
  }
}
