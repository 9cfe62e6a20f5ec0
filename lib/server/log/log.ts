import type { Writable } from "node:stream";
import { LEVELS, type Level, type LogSettings } from "../settings/log";
import { jsonLine, textLine, type Answered, type Message } from "./lines";
import { redactor } from "./redact";

const GATHER_MS = 20;
const MAX_UNREAD_BYTES = 4 * 1024 * 1024;
const LONGEST_MESSAGE = 16_000;

export interface Log {
  /** Written at once, without its secrets. */
  message(level: Level, message: Message): void;
  /** Written with its neighbours a moment later, since a write costs more than a cached answer. */
  request(level: Level, answered: Answered): void;
  flush(): void;
}

/** A log that never holds up or ends the server: lines that `stream` cannot take are dropped. */
export function createLog(settings: LogSettings, stream: Writable & { isTTY?: boolean }): Log {
  const shown = new Set(LEVELS.slice(LEVELS.indexOf(settings.level)));
  const lineOf = (settings.format ?? (stream.isTTY ? "text" : "json")) === "text" ? textLine : jsonLine;
  const redact = redactor(settings.secrets);
  let waiting: string[] = [];
  let dropped = 0;
  let clock = { ms: 0, time: "" };
  stream.on("error", () => undefined);

  function now(): string {
    const ms = Date.now();
    if (ms !== clock.ms) clock = { ms, time: new Date(ms).toISOString() };
    return clock.time;
  }

  function flush(): void {
    const lines = waiting;
    waiting = [];
    if (stream.writableLength > MAX_UNREAD_BYTES) return void (dropped += lines.length);
    if (dropped > 0) {
      const message = `${dropped} lines were dropped, because nothing was reading the log.`;
      lines.unshift(lineOf({ time: now(), level: "warn", requestId: undefined, message }));
      dropped = 0;
    }
    if (lines.length > 0) stream.write(lines.join(""));
  }

  return {
    flush,
    message(level, { requestId, message }) {
      if (!shown.has(level)) return;
      waiting.push(
        lineOf({ time: now(), level, requestId, message: redact(message).slice(0, LONGEST_MESSAGE) }),
      );
      flush();
    },
    request(level, answered) {
      if (!shown.has(level)) return;
      if (waiting.push(lineOf({ time: now(), level, ...answered })) === 1)
        setTimeout(flush, GATHER_MS).unref();
    },
  };
}

let ofProcess: Log | undefined;

/** The process's one log, on standard error. */
export function openLog(settings: LogSettings): Log {
  if (!ofProcess) process.on("exit", (ofProcess = createLog(settings, process.stderr)).flush);
  return ofProcess;
}
