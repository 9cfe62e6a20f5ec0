import _ from "lodash";
import {
  authorize,
  Documents,
  isDictionary,
  notFound,
  parsePaging,
  parseQuery,
  readQuery,
  revisionOf,
  withRevision,
  type ContentType,
  type Context,
  type Dictionary,
  type Entry,
  type JsonPage,
  type Page,
  type Params,
  type WriteParams,
} from "@/lib/cms";
import type { App } from "../app";
import { actions, firstEntryOf, isRead, writeParams, type Action, type Execute } from "./actions";
import { isHooked, operate } from "./operate";
import { engineParams } from "./params";
import { checkInput, visibleTo } from "./sight";

type Id = string | null;

const rightFor = {
  create: "create",
  update: "update",
  publish: "publish",
  unpublish: "publish",
  discardDraft: "update",
  delete: "bin",
  restore: "restore",
  purge: "purge",
} as const;

/**
 * The document service with a project's middleware and hooks in it, for every face of the engine.
 * They see private fields and may write any, so the caller's input is checked before them, and the
 * answer is cut down to the caller's sight after them.
 */
export class HookedDocuments extends Documents {
  constructor(
    private readonly app: App,
    private readonly caller: Context,
    type: ContentType,
  ) {
    super(caller, type);
  }

  override async findMany(params: Params = {}): Promise<Entry[]> {
    if (!this.hooks("findMany")) return super.findMany(params);
    return (await this.read("findMany", params)) as Entry[];
  }

  override async findPage(params: Params = {}): Promise<Page> {
    if (!this.hooks("findMany")) return super.findPage(params);
    let page: Page | undefined;
    const { offset, limit } =
      readQuery(this.caller, this.type, "find", params).paging ?? parsePaging(this.caller);
    // Strapi shows middleware the page as `start` and `limit`. Left as they are, they must not turn `meta` into offsets.
    const window = { start: offset, limit };
    const entries = (await this.run(
      "findMany",
      null,
      { ...params, ...window },
      async (documents, changed) => {
        const asked = _.isMatch(changed, window) ? _.omit(changed, "start", "limit") : changed;
        page = await documents.findPage(engineParams(this.type, asked));
        return page.entries;
      },
    )) as Entry[];
    // Middleware may answer without asking the engine.
    const { length: total } = entries;
    return { entries, pagination: page?.pagination ?? { page: 1, pageSize: total, pageCount: 1, total } };
  }

  override async findJsonPage(params: Params = {}): Promise<JsonPage> {
    if (!this.hooks("findMany")) return super.findJsonPage(params);
    const { entries, pagination } = await this.findPage(params);
    return { json: JSON.stringify(entries), pagination };
  }

  override async count(params: Params = {}): Promise<number> {
    return this.hooks("count") ? Number(await this.read("count", params)) : super.count(params);
  }

  override async findOne(documentId: Id, params: Params = {}): Promise<Entry | null> {
    const action = documentId === null ? "findFirst" : "findOne";
    if (!this.hooks(action)) return super.findOne(documentId, params);
    return ((await this.read(action, params, documentId)) ?? null) as Entry | null;
  }

  override create(params: WriteParams, facts: Dictionary = {}): Promise<Entry> {
    if (!this.hooks("create")) return super.create(params, facts);
    return this.change("create", null, { data: {}, ...params }, (documents, changed) =>
      documents.create(writeParams(documents, changed), facts),
    );
  }

  override update(id: Id, params: WriteParams): Promise<Entry> {
    return this.hooks("update")
      ? this.change("update", id, { data: {}, ...params })
      : super.update(id, params);
  }

  /** Only hooks may add `data` to a publish: a caller's would go live without review. */
  override publish(id: Id, { data, ...params }: Params = {}): Promise<Entry> {
    return this.hooks("publish") ? this.change("publish", id, params) : super.publish(id, params);
  }

  override unpublish(id: Id, params: Params = {}): Promise<Entry> {
    return this.hooks("unpublish") ? this.change("unpublish", id, params) : super.unpublish(id, params);
  }

  override discardDraft(id: Id, params: Params = {}): Promise<Entry> {
    return this.hooks("discardDraft")
      ? this.change("discardDraft", id, params)
      : super.discardDraft(id, params);
  }

  override moveToBin(id: Id, params: Params = {}): Promise<Entry> {
    return this.hooks("delete") ? this.change("delete", id, params) : super.moveToBin(id, params);
  }

  override restore(id: Id, params: WriteParams = {}): Promise<Entry> {
    return this.hooks("restore") ? this.change("restore", id, params) : super.restore(id, params);
  }

  override async purge(id: Id, params: Params = {}): Promise<void> {
    if (!this.hooks("purge")) return super.purge(id, params);
    this.checkWrite("purge", params);
    await this.run("purge", id, params);
  }

  private hooks(action: Action): boolean {
    // What the engine looks up for itself, such as a caller's rights, is not for a project to filter.
    const isInternal = !this.app.scopes.root || (this.caller.actor.kind === "system" && isRead(action));
    return !isInternal && isHooked(this.app, this.type.uid, action);
  }

  private read(action: Action, params: Params, id: Id = null): Promise<unknown> {
    const right = action === "findOne" && this.type.kind === "collectionType" ? "findOne" : "find";
    readQuery(this.caller, this.type, right, params);
    return this.run(action, id, params);
  }

  private checkWrite(action: keyof typeof rightFor, { data, ...params }: WriteParams): void {
    const { caller, type } = this;
    const isEngine = caller.actor.role === "system";
    authorize(caller, type, rightFor[action]);
    const query = _.omit(params, "ifRevision", "occasion", isEngine ? ["timestamps", "keptId"] : []);
    parseQuery(caller, type, query, { inBin: action === "delete" });
    if (data && !isEngine) checkInput(caller, type, data);
  }

  private async change(
    action: keyof typeof rightFor,
    id: Id,
    params: WriteParams,
    execute?: Execute,
  ): Promise<Entry> {
    this.checkWrite(action, params);
    const entry = await this.run(
      action,
      id,
      { ...params, ...(params.data && { data: { ...params.data } }) },
      execute,
    );
    if (!entry) throw notFound();
    return entry as Entry;
  }

  private async run(
    action: Action,
    id: Id,
    given: Params,
    execute: Execute = actions[action],
  ): Promise<unknown> {
    const { app, caller, type } = this;
    const params = { ...given, status: given.status || "published", ...(id !== null && { documentId: id }) };
    let revision = 0;
    const result = await app.scopes.within(caller, async () => {
      await app.scopes.exchange?.introduce(caller.actor);
      return operate(app, {
        type,
        action,
        params,
        actor: caller.actor,
        async execute(documents, changed) {
          const answer = await execute(documents, changed);
          revision = revisionOf(firstEntryOf(answer) as Entry);
          return answer;
        },
      });
    });
    const entry = visibleTo(caller, type, firstEntryOf(result));
    return isDictionary(entry) ? withRevision({ entry: entry as Entry, revision }) : entry;
  }
}
