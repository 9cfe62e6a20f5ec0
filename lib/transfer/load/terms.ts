import type { Context } from "@/lib/cms";
import { markOf } from "../source";
import { Ledger } from "./ledger";

const UIDS = {
  categories: "api::category.category",
  tags: "api::tag.tag",
  authors: "api::author.author",
};

type TermType = keyof typeof UIDS;

/** Links one article to its categories, tags and authors, inside that article's transaction. */
export class Terms {
  readonly created: { type: TermType; name: string }[] = [];

  constructor(
    private readonly tx: Context,
    private readonly source: string,
  ) {}

  /** The document id of the term of this name, in any case, or of what an editor has since renamed it to. */
  async findOrCreate(type: TermType, name: string): Promise<string> {
    const terms = this.tx.documents(UIDS[type]);
    const ledger = new Ledger(UIDS[type], this.source);
    const fingerprint = markOf(name.toLowerCase());

    const [namesake] = await terms.findMany({ filters: { name: { $eqi: name } } });
    const earlierId = namesake ? undefined : await ledger.find(this.tx, fingerprint);
    const existing = earlierId ? await terms.findOne(earlierId) : namesake;
    // Real articles now depend on it, so it must not leave with the sample content.
    if (existing?.sample) await terms.update(existing.documentId, { data: { sample: false } });
    if (existing) return existing.documentId;

    const { documentId } = await terms.create({ data: { name } });
    await ledger.record(this.tx, { fingerprint, likenesses: [] }, documentId);
    this.created.push({ type, name });
    return documentId;
  }
}
