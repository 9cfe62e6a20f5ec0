import type { Level } from "../settings/log";

export interface Message {
  requestId: string | undefined;
  message: string;
}

export interface Answered {
  requestId: string;
  method: string;
  path: string;
  /** 499 if the caller left before the answer was sent. */
  status: number;
  ms: number;
  address: string;
}

type Entry = { time: string; level: Level } & (Message | Answered);

// What JSON leaves as it is, but a terminal obeys or another reader takes for a line's end.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function jsonLine(entry: Entry): string {
  return `${printable(JSON.stringify(entry))}\n`;
}

/** Only an entry's first line starts at the margin, so no text inside one can pass for another. */
export function textLine(entry: Entry): string {
  const { time, level, requestId } = entry;
  const text =
    "message" in entry ? entry.message : `${entry.method} ${entry.path} ${entry.status} ${entry.ms} ms`;
  const [first, ...rest] = text.trim().split("\n").map(printable);
  const clock = new Date(time).toTimeString().slice(0, 8);
  const head = `${clock} ${level.toUpperCase().padEnd(5)} ${first}${requestId ? ` (${requestId})` : ""}`;
  return `${[head, ...rest].join("\n         | ")}\n`;
}
