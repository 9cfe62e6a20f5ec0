import type { Editorial, TranslationAddress } from "@/lib/client";

/** The document in the editor, as the panels around it see it. */
export interface OpenDocument extends TranslationAddress {
  drafts: boolean;
  /** As of the latest save. */
  editorial: Editorial;
  /** Saves whatever is waiting. Answers the revision, or null if something could not be saved. */
  saveNow(): Promise<number | null>;
}

/** The revision of what is on the screen. It throws, with a reason to show, unless all of that is saved. */
export async function savedRevision(document: OpenDocument): Promise<number> {
  const revision = await document.saveNow();
  if (revision === null) throw new Error("Some of your changes are not saved. Save or undo them first.");
  return revision;
}
