import { setImmediate } from "node:timers/promises";
import {
  invalid,
  limits,
  readRelated,
  textIn,
  tooMuchText,
  type CmsError,
  type Context,
  type Dictionary,
  type RelatedRequest,
} from "@/lib/cms";

interface Batch {
  parents: Dictionary[];
  values: Promise<unknown[]>;
}

export function tooManyEntries(): CmsError {
  return invalid(
    `An answer holds at most ${limits.entriesPerAnswer} entries. Select less, or ask for smaller pages.`,
  );
}

/**
 * The reads of one operation. They take turns, so that each knows how much room the answer has left,
 * however many aliases ask at once. Entries that want the same field while it waits its turn share one read.
 */
export class Reader {
  private readonly budget = {
    entriesLeft: limits.entriesPerAnswer as number,
    textLeft: limits.answerTextBytes,
  };
  private textOfLists = 0;
  private readonly waiting = new Map<string, Batch>();
  private readonly given = new WeakSet<object>();
  private queue: Promise<unknown> = Promise.resolve();

  get isOverfull(): boolean {
    return this.budget.entriesLeft < 0;
  }

  get isOutOfText(): boolean {
    return this.budget.textLeft < 0;
  }

  /** `read` is told the most that it is worth reading: one more than would fit. */
  list<Entry>(read: (atMost: number) => Promise<Entry[]>): Promise<Entry[]> {
    return this.inTurn(async () => {
      // Entries are read whole, so one list may be large for the sake of its slugs. Aliases must not repeat that.
      if (this.textOfLists > limits.answerTextBytes) throw tooMuchText();
      const entries = await read(this.budget.entriesLeft + 1);
      this.textOfLists += textIn(entries);
      this.budget.entriesLeft -= entries.length;
      if (this.isOverfull) throw tooManyEntries();
      return entries;
    });
  }

  /** For a field that hands on what has been read already: under each further alias, that takes room again. */
  handOn<Value extends object>(value: Value): Value {
    if (this.given.has(value)) this.budget.entriesLeft -= Array.isArray(value) ? value.length : 1;
    this.given.add(value);
    if (this.isOverfull) throw tooManyEntries();
    return value;
  }

  async related(ctx: Context, request: Omit<RelatedRequest, "budget">, parent: Dictionary): Promise<unknown> {
    const key = JSON.stringify([request.shape.uid, request.field.name, request.options, request.window]);
    const batch = this.waiting.get(key) ?? this.open(key, ctx, { ...request, budget: this.budget });
    const index = batch.parents.push(parent) - 1;
    return (await batch.values)[index];
  }

  private open(key: string, ctx: Context, request: RelatedRequest): Batch {
    const parents: Dictionary[] = [];
    const values = this.inTurn(async () => {
      this.waiting.delete(key);
      return readRelated(ctx, request, parents);
    });
    this.waiting.set(key, { parents, values });
    return { parents, values };
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(async () => {
      // Other requests get their turn, and by then every entry of the read before this one has asked.
      await setImmediate();
      if (this.isOverfull) throw tooManyEntries();
      if (this.isOutOfText) throw tooMuchText();
      return work();
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}
