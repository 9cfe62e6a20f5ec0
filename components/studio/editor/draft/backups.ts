import type { DocumentAddress } from "@/lib/client";
import { withoutPasswords } from "./copies";
import type { Draft } from "./draft";
import { mergeUnsaved, type Unsaved } from "./unsaved";
import { isEmpty, newKey } from "./values";

/** Unsaved changes, as this browser keeps them. */
export interface Backup extends Unsaved {
  storageKey: string;
  keptAt: string;
  keys: [string, string][];
}

/** One person's backups of one translation. Each visit has its own, so that none overwrites another's. */
export class Backups {
  readonly #visit = newKey();
  #written: string | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly userId: number,
    private readonly address: () => DocumentAddress,
  ) {}

  /** Whether the draft's unsaved changes are in the browser. They are not where its storage is full or off. */
  get isKept(): boolean {
    return this.#written !== undefined;
  }

  /** Stores the draft's unsaved changes, or clears them away once there are none. */
  readonly keep = (): void => {
    const { model, type, keys, unsaved } = this.draft;
    const [edits = {}, base, sent] = [unsaved.edits, unsaved.base, unsaved.sent].map((values) =>
      withoutPasswords(model, type, values),
    );
    const storageKey = isEmpty(edits) ? undefined : this.#prefix + this.#visit;
    const earlier = this.#written;
    this.#written = undefined;
    try {
      const backup = { edits, base, sent, keys: [...keys], keptAt: new Date() };
      if (storageKey) localStorage.setItem(storageKey, JSON.stringify(backup));
      if (earlier && earlier !== storageKey) localStorage.removeItem(earlier);
      this.#written = storageKey;
    } catch {
      // `isKept` says so, and the editor then makes no promise that they are.
    }
  };

  /** What earlier visits left that the server still lacks, newest first. */
  find(): Backup[] {
    const { model, type } = this.draft;
    const found: Backup[] = [];
    for (const storageKey of this.#storedKeys()) {
      try {
        const backup: Backup = { ...JSON.parse(localStorage.getItem(storageKey) ?? ""), storageKey };
        if (isEmpty(mergeUnsaved(model, type, backup, this.draft.getState().base).edits)) this.forget(backup);
        else found.push(backup);
      } catch {
        // What cannot be read cannot be offered.
      }
    }
    return found.sort((a, b) => b.keptAt.localeCompare(a.keptAt));
  }

  forget({ storageKey }: Backup): void {
    localStorage.removeItem(storageKey);
  }

  get #prefix(): string {
    const { type, documentId, locale = "" } = this.address();
    const place = type.kind === "singleType" ? "" : (documentId ?? "new");
    return `masthead:unsaved:${this.userId}:${type.route}:${place}:${locale}:`;
  }

  #storedKeys(): string[] {
    try {
      return Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix) && key !== this.#written);
    } catch {
      return [];
    }
  }
}
