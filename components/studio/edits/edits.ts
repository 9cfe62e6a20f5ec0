import { Store } from "../editor/draft/store";
import { isEmpty } from "../editor/draft/values";

export interface Stored<Values> {
  values: Values;
  revision: number;
}

/** What a small form edits, and how. */
export interface Subject<Values> {
  /** `text` is a value as a person reads it. Two values with the same text do not clash. */
  fields: { [Name in keyof Required<Values>]: { label: string; text?: (value: Values[Name]) => string } };
  load(): Promise<Stored<Values>>;
  send(changes: Partial<Values>, revision: number): Promise<unknown>;
}

interface State<Values> {
  stored: Stored<Values>;
  edits: Partial<Values>;
  /** What each edited field held when it was first edited. */
  origins: Partial<Values>;
}

function without<Values>(
  edits: Partial<Values>,
  isLeftOut: (name: keyof Values) => boolean,
): Partial<Values> {
  const kept = Object.entries(edits).filter(([name]) => !isLeftOut(name as keyof Values));
  return Object.fromEntries(kept) as Partial<Values>;
}

/**
 * What was typed over something that others may change too, for a form that needs less than a `Draft`.
 * Only changed fields are sent, and none that someone else has changed until the writer has chosen.
 */
export class Edits<Values extends object> extends Store<State<Values>> {
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly subject: Subject<Values>,
    stored: Stored<Values>,
  ) {
    super({ stored, edits: {}, origins: {} });
  }

  get values(): Values {
    const { stored, edits } = this.getState();
    return { ...stored.values, ...edits };
  }

  get changes(): Partial<Values> {
    const { stored, edits } = this.getState();
    return without(edits, (name) => JSON.stringify(edits[name]) === JSON.stringify(stored.values[name]));
  }

  get isUnsaved(): boolean {
    return !isEmpty(this.changes);
  }

  get clashes(): (keyof Values)[] {
    const { stored, edits, origins } = this.getState();
    return (Object.keys(this.changes) as (keyof Values)[]).filter((name) =>
      [origins, edits].every((side) => this.textOf(name, side) !== this.textOf(name, stored.values)),
    );
  }

  textOf<Name extends keyof Values>(name: Name, values: Partial<Values>): string {
    const value = values[name] as Values[Name];
    return (this.subject.fields[name].text?.(value) ?? String(value ?? "")).trim();
  }

  readonly edit = (change: Partial<Values>): void => {
    const { stored, edits, origins } = this.getState();
    const known = without(origins, (name) => !(name in edits));
    this.set({ edits: { ...edits, ...change }, origins: { ...stored.values, ...known } });
  };

  /** Takes a version that a page has loaded, unless a later one is known. */
  follow(stored: Stored<Values>): void {
    if (stored.revision > this.getState().stored.revision) this.#take(stored);
  }

  keepMine(name: keyof Values): void {
    const { stored, origins } = this.getState();
    this.set({ origins: { ...origins, [name]: stored.values[name] } });
  }

  takeTheirs(name: keyof Values): void {
    this.set({ edits: without(this.getState().edits, (other) => other === name) });
  }

  readonly discard = (): void => this.set({ edits: {} });

  /** Waits for earlier saves. It throws, with a reason to show, unless what was typed until now is saved. */
  save(): Promise<void> {
    const turn = this.#queue.then(() => this.#send());
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  #take(stored: Stored<Values>): void {
    this.set({ stored, edits: this.changes });
  }

  async #send(): Promise<void> {
    if (!this.isUnsaved) return;
    this.#take(await this.subject.load());
    if (this.clashes.length > 0) throw new Error("Choose a version, then save again.");
    const { changes } = this;
    if (isEmpty(changes)) return;
    const { values, revision } = this.getState().stored;
    await this.subject.send(changes, revision);
    const { stored, edits, origins } = this.getState();
    this.set({
      // A page that was loaded meanwhile may have brought this save already.
      stored: stored.revision > revision ? stored : { values: { ...values, ...changes }, revision },
      edits: without(edits, (name) => edits[name] === changes[name]),
      origins: { ...origins, ...changes },
    });
  }
}
