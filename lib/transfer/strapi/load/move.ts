import type { Context, Dictionary } from "@/lib/cms";
import type { Run } from "../../reader";
import type { Note } from "../../source";
import type { Exported } from "../exported";
import type { Row, Stage } from "../stage/stage";

/** One export on its way into one site. */
export interface Move {
  run: Run;
  stage: Stage;
  exported: Exported;
}

/** How a document of one of Strapi's own types differs from plain content. */
export interface Adaptation {
  /** Stands in for the row's own values. */
  data?: Dictionary;
  /** The document of the site that it becomes. */
  documentId?: string | undefined;
  /** What else it depends on, for its fingerprint. */
  facts?: unknown;
  /** Runs in the item's transaction. */
  afterWrite?(tx: Context, documentId: string, note: Note): Promise<void>;
}

/** Runs outside any transaction. */
export type Adapter = (row: Row, note: Note) => Adaptation | Promise<Adaptation>;
