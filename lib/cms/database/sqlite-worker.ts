import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import type Sqlite from "better-sqlite3";
import type { TimedRows } from "./database";
import { oneAtATime } from "./one-at-a-time";
import { ranTooLong } from "./refusals";
import type { Sql } from "./sql";
import { addFunctions, driverPath } from "./sqlite-driver";

// A process and not a thread: the driver cannot interrupt a statement, and only a process can be ended inside one.

const IDLE_MS = 60_000;

type Reply = TimedRows<unknown> | { error: string };

/** All that the worker runs. It is passed as text, so it can use nothing from outside itself. */
function answerReads(Driver: typeof Sqlite, file: string, setUp: typeof addFunctions): void {
  const connection = new Driver(file, { readonly: true });
  setUp(connection);
  process.on("message", ({ text, values }: { text: string; values: unknown[] }) => {
    const start = performance.now();
    try {
      const rows = connection.prepare(text).all(values);
      process.send?.({ rows, milliseconds: performance.now() - start });
    } catch (error) {
      process.send?.({ error: String(error) });
    }
  });
  // Ctrl-C reaches every process of a terminal, and the server still has requests to finish.
  process.on("SIGINT", () => undefined);
  process.send?.("ready");
}

/** Fails if the worker ends first. */
function replyFrom<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void => reject(new Error("The worker for slow queries ended.", { cause }));
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail);
      resolve(message as Message);
    });
  });
}

async function startWorker(file: string): Promise<ChildProcess> {
  const program = `(${answerReads})(require(process.argv[1]), process.argv[2], ${addFunctions})`;
  const child = spawn(process.execPath, ["--eval", program, driverPath(), file], {
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    serialization: "advanced",
  });
  await once(child, "spawn");
  // A message that cannot be sent is heard of as the worker's end.
  await replyFrom(child.on("error", () => child.kill("SIGKILL")));
  return child;
}

interface ReadWorker {
  read<Row>(query: Sql, timeoutMs: number): Promise<TimedRows<Row>>;
  stop(): void;
}

/** It starts with the first read, and ends when it has been idle for a minute. */
export function readWorker(file: string): ReadWorker {
  const inTurn = oneAtATime();
  let child: ChildProcess | undefined;
  let idle: NodeJS.Timeout | undefined;
  let isStopped = false;

  function end(): void {
    clearTimeout(idle);
    child?.kill("SIGKILL");
    child = undefined;
  }

  async function ask<Row>({ sql: text, values }: Sql, timeoutMs: number): Promise<TimedRows<Row>> {
    clearTimeout(idle);
    const worker = child?.connected ? child : (child = await startWorker(file));
    let isLate = false;
    const limit = setTimeout(() => ((isLate = true), end()), timeoutMs);
    try {
      worker.send({ text, values });
      const reply = await replyFrom<Reply>(worker);
      if ("error" in reply) throw new Error(reply.error);
      return reply as TimedRows<Row>;
    } catch (error) {
      throw isLate ? ranTooLong(timeoutMs) : error;
    } finally {
      clearTimeout(limit);
      if (isStopped) end();
      else idle = setTimeout(end, IDLE_MS).unref();
    }
  }

  return {
    read: (query, timeoutMs) => inTurn(timeoutMs, () => ask(query, timeoutMs)),
    stop() {
      isStopped = true;
      end();
    },
  };
}
