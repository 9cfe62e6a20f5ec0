import { authorize, authorizeEditorial, may, type Action } from "../access/rights";
import { emptyBin } from "../bin/empty-bin";
import { moveToBin } from "../bin/move-to-bin";
import { purgeDocument } from "../bin/purge";
import { restoreFromBin } from "../bin/restore-from-bin";
import type { Context } from "../context";
import { invalid, invalidKey, notFound } from "../errors";
import { toDateTime } from "../fields/temporal";
import { diffVersions, type Diff } from "../history/diff/diff-versions";
import { listVersions, type Version } from "../history/list-versions";
import { authorizeHistory, openHistory, type History } from "../history/open-history";
import { restoreVersion, type Restored } from "../history/restore-version";
import type { Occasion } from "../plugin";
import { countMatching } from "../query/choose";
import { parsePaging } from "../query/parse-paging";
import { parseQuery, type Params } from "../query/parse-query";
import { ALL_LOCALES, type Entry, type Query } from "../query/query";
import { readMatching, readRows } from "../query/read";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import { discardDraft, requireDrafts, unpublishDocument } from "./publishing";
import {
  paginationOf,
  readEntries,
  readJsonPage,
  readPage,
  readQuery,
  type JsonPage,
  type Page,
  type Pagination,
} from "./reading";
import { withRevision } from "./revision";
import type { Address, Row } from "./rows";
import { saveDocument, type Save, type Timestamps } from "./save";
import type { Verbatim } from "./verbatim";

/** A write takes the parameters of a read, which shape its answer. It publishes unless `status` is `draft`. */
export interface WriteParams extends Params {
  data?: Dictionary;
  ifRevision?: readonly number[] | undefined;
  occasion?: Occasion | undefined;
  /** Only for the system actor. */
  timestamps?: Timestamps;
  /** The id that an imported document keeps. Only for the system actor. */
  keptId?: string | undefined;
  /** Only for the system actor. */
  verbatim?: Verbatim;
}

/** Null addresses a single type's one document. */
type DocumentId = string | null;

/**
 * The one way to documents, for every face, importer and job. Each call checks the actor's rights,
 * and each write is one transaction.
 */
export class Documents {
  constructor(
    private readonly ctx: Context,
    readonly type: ContentType,
  ) {}

  /** Every match, unless `pagination` is given. */
  async findMany(params: Params = {}): Promise<Entry[]> {
    return readEntries(this.ctx, readQuery(this.ctx, this.type, "find", params));
  }

  async findPage(params: Params = {}): Promise<Page> {
    return readPage(this.ctx, readQuery(this.ctx, this.type, "find", params));
  }

  /** The same, and quicker, for a caller who would only turn the entries into JSON. */
  async findJsonPage(params: Params = {}): Promise<JsonPage> {
    return readJsonPage(this.ctx, readQuery(this.ctx, this.type, "find", params));
  }

  async count(params: Params = {}): Promise<number> {
    return countMatching(this.ctx, readQuery(this.ctx, this.type, "find", params));
  }

  async findOne(documentId: DocumentId, params: Params = {}): Promise<Entry | null> {
    const query = readQuery(
      this.ctx,
      this.type,
      this.type.kind === "singleType" ? "find" : "findOne",
      params,
    );
    const [found] = await readMatching(this.ctx, { ...query, paging: null }, documentId ?? undefined);
    return found ? withRevision(found) : null;
  }

  /** `facts` are values that the server measured, for fields that are not `writable`. */
  create(params: WriteParams, facts: Dictionary = {}): Promise<Entry> {
    return this.save("create", null, params, facts);
  }

  /** Also adds a translation, and creates a single type's document. */
  update(documentId: DocumentId, params: WriteParams): Promise<Entry> {
    return this.save("update", documentId, params);
  }

  /** `stamps` are values that a project's hooks store as the document goes live. */
  async publish(
    documentId: DocumentId,
    params: Omit<WriteParams, "data"> = {},
    stamps: Dictionary = {},
  ): Promise<Entry> {
    requireDrafts(this.type);
    return this.save("publish", documentId, { ...params, data: stamps, status: "published" });
  }

  unpublish(documentId: DocumentId, params: Params = {}): Promise<Entry> {
    return this.write("publish", documentId, { ...params, status: "draft" }, (tx, address) =>
      unpublishDocument(tx, this.type, address),
    );
  }

  discardDraft(documentId: DocumentId, { ifRevision, ...params }: WriteParams = {}): Promise<Entry> {
    return this.write("update", documentId, { ...params, status: "draft" }, (tx, address) =>
      discardDraft(tx, this.type, address, ifRevision),
    );
  }

  /** Fails with 404 if there is nothing to bin. `locale: "*"` bins every translation. */
  moveToBin(documentId: DocumentId, params: Params = {}): Promise<Entry> {
    return this.write(
      "bin",
      documentId,
      params,
      async (tx, address, query) => (await moveToBin(tx, address, query))[0],
    );
  }

  async findInBin(params: Params = {}): Promise<Page> {
    return readPage(this.ctx, readQuery(this.ctx, this.type, "readBin", params));
  }

  restore(documentId: DocumentId, { data = {}, ...params }: WriteParams = {}): Promise<Entry> {
    return this.write("restore", documentId, params, async (tx, address, query) => {
      const [restored] = await restoreFromBin(tx, this.type, address, data);
      return (!query.draft && restored?.published) || restored?.working;
    });
  }

  async purge(documentId: DocumentId, params: Params = {}): Promise<void> {
    const { locale } = this.writeQuery("purge", params);
    await this.ctx.transaction((tx) => purgeDocument(tx, this.type, { documentId, locale }));
  }

  /** Answers how many were purged. Whatever was binned after `before`, by default now, stays. */
  async emptyBin({ before = this.ctx.now(), ...params }: Params = {}): Promise<number> {
    const { locale, selection, search, states } = this.writeQuery("purge", params);
    if (selection.filter || search || states) throw invalid("Emptying the bin takes only before and locale.");
    const time = toDateTime(before);
    if (!time)
      throw invalid("before must be a date and time such as 2026-03-14T09:30:00Z.", { key: "before" });
    return emptyBin(this.ctx, this.type, { locale, before: time });
  }

  async versions(
    documentId: DocumentId,
    params: Params = {},
  ): Promise<{ versions: Version[]; pagination: Pagination }> {
    const { history, query } = await this.history(documentId, params);
    const paging = query.paging ?? parsePaging(this.ctx);
    const { versions, total } = await listVersions(history, paging);
    return { versions, pagination: paginationOf(paging, total) };
  }

  /** What leads to a version from the version `from`, which by default is the one before it. */
  async diff(documentId: DocumentId, to: unknown, { from, ...params }: Params = {}): Promise<Diff> {
    return diffVersions((await this.history(documentId, params)).history, { from, to });
  }

  /** Makes a version the draft, as far as it still can be, and leaves the published version alone. */
  async restoreVersion(documentId: DocumentId, id: unknown, write: WriteParams = {}): Promise<Restored> {
    authorize(this.ctx, this.type, "update");
    const { ifRevision, ...params } = write;
    const { history } = await this.history(documentId, params);
    authorize(this.ctx, this.type, "update", history.working);
    return restoreVersion(history, id, (data) =>
      this.update(documentId, { ...params, data, ifRevision, status: "draft", occasion: "restore" }),
    );
  }

  private async history(documentId: DocumentId, params: Params): Promise<{ history: History; query: Query }> {
    authorizeHistory(this.ctx, this.type);
    const query = parseQuery(this.ctx, this.type, params);
    if (this.type.localized && query.locale === ALL_LOCALES) throw invalid("Name one locale.");
    return { query, history: await openHistory(this.ctx, this.type, { documentId, locale: query.locale }) };
  }

  private writeQuery(action: Action, params: Params): Query {
    authorize(this.ctx, this.type, action);
    const query = parseQuery(this.ctx, this.type, params, { inBin: action === "bin" });
    if (query.withEditorial) authorizeEditorial(this.ctx, this.type);
    const takesAll = action === "bin" || action === "restore" || action === "purge";
    if (this.type.localized && query.locale === ALL_LOCALES && !takesAll) throw invalid("Name one locale.");
    return query;
  }

  private async save(
    action: Save["action"],
    documentId: DocumentId,
    write: WriteParams,
    facts: Dictionary = {},
  ): Promise<Entry> {
    const { data = {}, ifRevision, occasion, timestamps = {}, keptId, verbatim, ...params } = write;
    const reserved = ["timestamps", "keptId", "verbatim"].find((key) => key in write);
    if (reserved && this.ctx.actor.kind !== "system") throw invalidKey(reserved, "the query");
    return this.write(action, documentId, params, (tx, address, { draft }) =>
      saveDocument(tx, this.type, {
        ...address,
        action,
        data,
        draft,
        ifRevision,
        occasion,
        timestamps,
        keptId,
        verbatim,
        facts,
      }),
    );
  }

  /** The answer is read inside the transaction, so it shows this write and no later one. */
  private async write(
    action: Action,
    documentId: DocumentId,
    params: Params,
    work: (tx: Context, address: Address, query: Query) => Promise<Row | undefined>,
  ): Promise<Entry> {
    const query = this.writeQuery(action, params);
    return this.ctx.transaction(async (tx) => {
      const row = await work(tx, { documentId, locale: query.locale }, query);
      const [found] = row
        ? await readRows(tx, { ...query, draft: this.type.drafts ? row._draft === 1 : query.draft }, [
            row._row,
          ])
        : [];
      if (!row || !found) throw notFound();
      // The right to bin or restore a document is no right to read its draft.
      const onlyMoves = action === "bin" || action === "restore";
      if (onlyMoves && row._draft && !may(tx, this.type, "readDrafts", row))
        found.entry = { id: row.id, documentId: row.documentId };
      return withRevision(found);
    });
  }
}
