import { setFlagsFromString } from "node:v8";

let users = 0;

/** Left to itself, V8 lets garbage grow to three times what is in use before it collects any. */
export async function withTightHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  if (users++ === 0) setFlagsFromString("--heap-growing-percent=25");
  try {
    return await work();
  } finally {
    // Zero is the default, with which a server goes back to trading memory for speed.
    if (--users === 0) setFlagsFromString("--heap-growing-percent=0");
  }
}
