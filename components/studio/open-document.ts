import type { Editorial } from "@/lib/client";

/** The document in the editor, as the panels around it see it. */
export interface OpenDocument {
  /** Its type's name in a route. */
  route: string;
  single: boolean;
  drafts: boolean;
  documentId: string;
  /** Null on a type without locales. */
  locale: string | null;
  /** As of the latest save. */
  editorial: Editorial;
  /** Saves whatever is waiting. Answers the revision, or null if something could not be saved. */
  saveNow(): Promise<number | null>;
}
