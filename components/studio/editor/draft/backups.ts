import type { DocumentAddress } from "@/lib/client";
import { NEW_DOCUMENT } from "../../content/addresses";
import { withoutPasswords } from "./copies";
import type { Draft } from "./draft";
import { forgetBackup, storageKeyOf, storeBackup, storedBackups, type Backup } from "./stored-backups";
import { mergeUnsaved } from "./unsaved";
import { isEmpty, newKey, textIn } from "./values";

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
    const [edits = {}, base = {}, sent = {}] = [unsaved.edits, unsaved.base, unsaved.sent].map((values) =>
      withoutPasswords(model, type, values),
    );
    const storageKey = isEmpty(edits) ? undefined : this.#keyOf(this.#visit);
    const earlier = this.#written;
    this.#written = undefined;
    try {
      const title = textIn(this.draft.values[type.titleField ?? ""]);
      const keptAt = new Date().toISOString();
      if (storageKey) storeBackup({ storageKey, edits, base, sent, keys: [...keys], title, keptAt });
      if (earlier && earlier !== storageKey) forgetBackup({ storageKey: earlier });
      this.#written = storageKey;
    } catch {
      // `isKept` says so, and the editor then makes no promise that they are.
    }
  };

  /** What earlier visits left that the server still lacks, newest first. */
  find(): Backup[] {
    const { model, type } = this.draft;
    const found: Backup[] = [];
    for (const backup of storedBackups(this.userId)) {
      if (!backup.storageKey.startsWith(this.#keyOf("")) || backup.storageKey === this.#written) continue;
      try {
        if (isEmpty(mergeUnsaved(model, type, backup, this.draft.getState().base).edits))
          forgetBackup(backup);
        else found.push(backup);
      } catch {
        // It was kept under a schema that it no longer fits.
      }
    }
    return found;
  }

  #keyOf(visit: string): string {
    const { type, documentId, locale = "" } = this.address();
    const place = type.kind === "singleType" ? "" : (documentId ?? NEW_DOCUMENT);
    return storageKeyOf(this.userId, { route: type.route, documentId: place, locale }, visit);
  }
}
