import { sql, type Context } from "@/lib/cms";
import { sep } from "node:path";
import type { Identity } from "../source";

interface Row {
  fingerprint: string;
  likenesses: string;
  source: string;
  document_id: string;
}

export interface Recognition {
  documentId: string;
  /** Whether the item has changed in its source since it was imported. */
  hasChanged: boolean;
}

function overlap(a: string, b: string): boolean {
  return (a + sep).startsWith(b + sep) || (b + sep).startsWith(a + sep);
}

/** What was imported into one type, and from where. No edit of a document touches it. */
export class Ledger {
  constructor(
    private readonly uid: string,
    readonly source: string,
  ) {}

  async find({ db }: Context, fingerprint: string): Promise<string | undefined> {
    const row = await db.get<Row>(
      sql`select document_id from masthead_imports where uid = ${this.uid} and fingerprint = ${fingerprint}`,
    );
    return row?.document_id;
  }

  /** Call it in the transaction that creates the document, so that an interruption leaves both or neither. */
  async record({ db }: Context, { fingerprint, likenesses }: Identity, documentId: string): Promise<void> {
    await db.run(sql`
      insert into masthead_imports (uid, fingerprint, likenesses, source, document_id)
      values (${this.uid}, ${fingerprint}, ${likenesses.join(" ")}, ${this.source}, ${documentId})
      on conflict (uid, fingerprint) do update
      set likenesses = excluded.likenesses, source = excluded.source, document_id = excluded.document_id`);
  }

  async forget({ db }: Context, documentId: string): Promise<void> {
    await db.run(sql`delete from masthead_imports where uid = ${this.uid} and document_id = ${documentId}`);
  }

  /** Pairs the items of a source with what earlier imports made of them, one to one. */
  async recognise({ db }: Context, items: Identity[]): Promise<Map<Identity, Recognition>> {
    const rows = await db.all<Row>(
      sql`select * from masthead_imports where uid = ${this.uid} order by fingerprint`,
    );
    const unpaired = new Map(rows.map((row) => [row.fingerprint, row]));
    const pairs = new Map<Identity, Recognition>();
    // A source that has moved is known by its unchanged items.
    const earlierPlaces = new Set<string>();

    function pair(item: Identity, row: Row | undefined, hasChanged: boolean): void {
      if (!row || pairs.has(item) || !unpaired.delete(row.fingerprint)) return;
      pairs.set(item, { documentId: row.document_id, hasChanged });
      earlierPlaces.add(row.source);
    }

    for (const item of items) pair(item, unpaired.get(item.fingerprint), false);

    // Two blogs may well have alike posts, so a likeness counts only within one source.
    const byLikeness = new Map(
      [...unpaired.values()]
        .filter(({ source }) => earlierPlaces.has(source) || overlap(source, this.source))
        .flatMap((row) => row.likenesses.split(" ").map((likeness) => [likeness, row] as const)),
    );
    for (const item of items) {
      for (const likeness of item.likenesses) pair(item, byLikeness.get(likeness), true);
    }
    return pairs;
  }
}
