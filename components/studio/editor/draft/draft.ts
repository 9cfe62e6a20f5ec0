import type { AnyDocument, FieldModel, StudioModel, TypeModel } from "@/lib/client";
import { changesIn, isSame } from "./compare";
import type { Side } from "./merge";
import { defaultsOf, pairedKeys, readValue, readValues } from "./read-values";
import { withoutRefused, type Refusals } from "./refusals";
import { Store } from "./store";
import { mergeUnsaved, type Clashes, type Unsaved } from "./unsaved";
import { isWithin, only, valueAt, writableFields, type Values } from "./values";

export interface DraftState extends Unsaved {
  /** The server's version, as last seen. Null until there is one. */
  entry: AnyDocument | null;
  /** The saved field that has the focus, as it was typed: a trimmed space must not vanish under the caret. */
  asTyped: Values;
  refusals: Refusals;
  /** The fields that someone else changed too. They are not saved until the writer has chosen. */
  clashes: Clashes;
}

/** A document's form: what is saved, and what was typed over it. Only a save or the writer takes an edit away. */
export class Draft extends Store<DraftState> {
  readonly keys = new Map<string, string>();
  #focused: string | undefined;

  /** `start` holds what a document that does not exist yet begins with, besides its defaults. */
  constructor(
    readonly model: StudioModel,
    readonly type: TypeModel,
    entry: AnyDocument | null,
    start: Record<string, unknown> = {},
  ) {
    const base = readValues(model, type, entry ?? { ...defaultsOf(type), ...start });
    super({ entry, base, edits: {}, sent: {}, asTyped: {}, refusals: {}, clashes: {} });
  }

  get values(): Values {
    const { base, asTyped, edits } = this.getState();
    return { ...base, ...asTyped, ...edits };
  }

  get changes(): Values {
    const { edits, base } = this.getState();
    return changesIn(this.model, this.type, edits, base);
  }

  /** The changes, less those that were refused or clash. */
  get sendable(): Values {
    const { edits, base, refusals, clashes } = this.getState();
    const values = only(edits, (name) => !(name in clashes));
    return changesIn(
      this.model,
      this.type,
      withoutRefused(this.model, this.type, { values, base }, refusals),
      base,
    );
  }

  edit(edits: Values): void {
    const { values: before } = this;
    const after = { ...before, ...edits };
    const state = this.getState();
    const refusals = only(state.refusals, (path) => valueAt(before, path) === valueAt(after, path));
    // Every field is drawn again when the refusals change, so they stay the same object unless they do.
    const isMended = Object.keys(refusals).length < Object.keys(state.refusals).length;
    this.set({ edits: { ...state.edits, ...edits }, ...(isMended && { refusals }) });
  }

  focus(name: string | undefined): void {
    this.#focused = name;
    const { asTyped } = this.getState();
    if (Object.keys(asTyped).some((other) => other !== name)) this.set({ asTyped: {} });
  }

  /** Forgets `edits`, but for those that have been edited again since. */
  drop(edits: Values): void {
    const state = this.getState();
    const remaining = only(state.edits, (name, value) => value !== edits[name]);
    const clashes = only(state.clashes, (name) => name in remaining);
    this.set({ edits: remaining, clashes, asTyped: {}, refusals: {} });
  }

  /** Notes why values were refused, unless they have been edited since the form held `values`. */
  refuse(refusals: Refusals, values: Values): void {
    const current = only(refusals, (path) => valueAt(values, path) === valueAt(this.values, path));
    this.set({ refusals: { ...this.getState().refusals, ...current } });
  }

  forgetRefusals(): void {
    this.set({ refusals: {} });
  }

  markSent(sent: Values): void {
    this.set({ sent });
  }

  /** Takes the answer to a save that began when the form held `before`. */
  confirm(answer: AnyDocument, before: Pick<DraftState, "edits" | "base">): void {
    const { sent, edits, refusals, asTyped } = this.getState();
    for (const field of this.type.fields)
      if (field.kind === "component")
        for (const [stored, key] of pairedKeys(
          this.model,
          sent[field.name],
          readValue(this.model, field, answer[field.name]),
        ))
          this.keys.set(stored, key);
    const changed = changesIn(this.model, this.type, before.edits, before.base);
    const isWhole = (name: string) =>
      name in sent && !Object.keys(refusals).some((path) => isWithin(path, name));
    const settled = only(
      edits,
      (name, value) => value === before.edits[name] && (isWhole(name) || !(name in changed)),
    );
    this.set({
      ...this.#read({ ...this.getState().entry, ...answer }),
      edits: only(edits, (name) => !(name in settled)),
      asTyped: only({ ...asTyped, ...settled }, (name) => name === this.#focused),
      sent: {},
    });
  }

  /** Takes a version that may hold someone else's changes, and answers the fields that it brought news of. */
  rebase(entry: AnyDocument): FieldModel[] {
    const { unsaved } = this;
    const before = this.getState();
    const read = this.#read(entry);
    const news = writableFields(this.type).filter(
      (field) =>
        ![before.base, before.sent].some(
          (known) =>
            field.name in known && isSame(this.model, field, known[field.name], read.base[field.name]),
        ),
    );
    const asTyped = only(before.asTyped, (name) => !news.some((field) => field.name === name));
    this.set({ ...read, ...mergeUnsaved(this.model, this.type, unsaved, read.base), asTyped, sent: {} });
    return news;
  }

  get unsaved(): Unsaved {
    const { edits, base, sent, clashes } = this.getState();
    const { changes } = this;
    const pending = only(edits, (name) => name in changes || name in sent);
    const origins = Object.keys(pending).map((name) => [
      name,
      clashes[name] ? clashes[name].base : base[name],
    ]);
    return { edits: pending, base: Object.fromEntries(origins), sent };
  }

  /** Puts back changes from an earlier visit. Whatever was saved since then is merged, or clashes. */
  recover(unsaved: Unsaved, keys: [string, string][]): void {
    for (const [stored, key] of keys) this.keys.set(stored, key);
    const state = this.getState();
    const base = state.entry ? readValues(this.model, this.type, state.entry, this.keys) : state.base;
    const { edits, clashes } = mergeUnsaved(this.model, this.type, unsaved, { ...base, ...state.edits });
    this.set({ base, edits: { ...state.edits, ...edits }, clashes: { ...state.clashes, ...clashes } });
  }

  choose(name: string, side: Side): void {
    const { clashes, edits } = this.getState();
    const { [name]: clash, ...others } = clashes;
    if (clash)
      this.set({ clashes: others, edits: side === "mine" ? edits : { ...edits, [name]: clash.theirs } });
  }

  /** Makes all that the form holds the start of a new document, for when this one is gone. */
  detach(): void {
    const base = readValues(this.model, this.type, defaultsOf(this.type));
    this.set({ entry: null, base, edits: this.values, sent: {}, clashes: {} });
  }

  #read(entry: AnyDocument): Pick<DraftState, "entry" | "base"> {
    const known = this.getState();
    const values = this.type.fields.map((field) => {
      // A list of links that a save's answer left out stays the very same list, and is not drawn again.
      const isKnown = known.entry?.[field.name] === entry[field.name];
      return [
        field.name,
        isKnown ? known.base[field.name] : readValue(this.model, field, entry[field.name], this.keys),
      ];
    });
    return { entry, base: Object.fromEntries(values) };
  }
}
