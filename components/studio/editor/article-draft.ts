import type { Article, Client } from "@/lib/client";
import { changesTo, EDITOR_QUERY, keepFields, toData, valuesOf, type Edits } from "./article-values";

export interface DraftState {
  /** The server's version, as last seen. */
  saved: Article;
  /** What was typed over it. Only a save that succeeded, or the writer, takes an edit away. */
  edits: Edits;
  /** The revision that the edits were made to. */
  revision: number | undefined;
}

/** An article being edited. Its requests must be made one at a time; typing may go on during any of them. */
export class ArticleDraft {
  #state: DraftState;
  readonly #client: Client;
  readonly #listeners = new Set<() => void>();

  constructor(client: Client, article: Article) {
    this.#client = client;
    this.#state = { saved: article, edits: {}, revision: article.editorial?.revision };
  }

  readonly getState = (): DraftState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  get changes(): Edits {
    return changesTo(this.#state.saved, this.#state.edits);
  }

  edit(edits: Edits, revision = this.#state.revision): void {
    this.#set({ ...this.#state, edits: { ...this.#state.edits, ...edits }, revision });
  }

  /** Takes `article` as the saved version, and drops those of `settled` that have not been edited since. */
  adopt(article: Article, settled: Edits = {}): void {
    const { edits } = this.#state;
    const remaining = keepFields(edits, (field) => edits[field] !== settled[field]);
    this.#set({ saved: article, edits: remaining, revision: article.editorial?.revision });
  }

  /** Sends the changed fields alone. Fails with 412 if someone else has saved meanwhile. */
  async save(status: "draft" | "published" = "draft"): Promise<void> {
    const { saved, edits, revision } = this.#state;
    const { changes } = this;
    const data = toData(changes);
    let article = saved;
    if (status === "published" || Object.keys(data).length > 0) {
      const query = { ...EDITOR_QUERY, status, ifRevision: revision };
      article = await this.#articles.update(saved.documentId, data, query);
      const { coverAlt, ...sent } = edits;
      this.adopt(article, sent);
    }
    if (changes.coverAlt !== undefined && article.cover) {
      const alternativeText = changes.coverAlt || null;
      article = { ...article, cover: await this.#client.describeFile(article.cover.id, { alternativeText }) };
    }
    this.adopt(article, edits);
  }

  async unpublish(): Promise<void> {
    await this.save();
    this.adopt(await this.#articles.unpublish(this.#state.saved.documentId, EDITOR_QUERY));
  }

  /** Returns to the published version. */
  async discard(): Promise<void> {
    const { saved, edits } = this.#state;
    this.adopt(await this.#articles.discardDraft(saved.documentId, EDITOR_QUERY), edits);
  }

  async restoreAndSave(): Promise<void> {
    if (!(await this.latest())) await this.#articles.restore(this.#state.saved.documentId);
    await this.save();
  }

  /** Saves all that the form holds as a new draft, for when this article is gone. */
  async saveAsNew(): Promise<void> {
    const { saved, edits } = this.#state;
    const { slug, ...values } = valuesOf(saved);
    const data = toData({ ...values, ...edits });
    this.adopt(await this.#articles.create(data, EDITOR_QUERY), edits);
  }

  latest(): Promise<Article | null> {
    return this.#articles.findOne(this.#state.saved.documentId, EDITOR_QUERY);
  }

  get #articles() {
    return this.#client.collection("articles");
  }

  #set(state: DraftState) {
    this.#state = state;
    this.#listeners.forEach((listener) => listener());
  }
}
