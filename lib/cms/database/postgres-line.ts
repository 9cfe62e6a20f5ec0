import { EventEmitter } from "node:events";
import pg from "pg";

const PATIENCE_MS = 10_000;

/** A connection outside the pool, to `listen` on. It emits `notification`, and `end` however it was lost. */
export class Line extends EventEmitter<{ notification: [pg.Notification]; end: [] }> {
  private turn: Promise<unknown> = Promise.resolve();

  private constructor(private readonly client: pg.Client) {
    super();
    // A server that has vanished closes nothing, and would look like one with no news.
    const pulse = setInterval(() => this.query("select 1").catch(() => client.end()), PATIENCE_MS).unref();
    client.on("notification", (notice) => this.emit("notification", notice));
    client.once("end", () => {
      clearInterval(pulse);
      this.emit("end");
    });
  }

  static async open(connectionString: string): Promise<Line> {
    const client = new pg.Client({
      connectionString,
      application_name: "masthead notices",
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    await client.on("error", () => undefined).connect();
    return new Line(client);
  }

  /** Statements go in the order of their calls. */
  query(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    const result = this.turn.then(() => this.client.query(text, values));
    this.turn = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    await this.turn;
    await this.client.end();
  }
}
