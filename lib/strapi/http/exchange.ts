import { bodyAlreadyRead, type Call, type NativeApi } from "@/lib/api/extension";
import { anonymousActor, permissionFor, type Actor, type ContentType, type Dictionary } from "@/lib/cms";
import { findMember } from "@/lib/members";
import type { App } from "../app";
import type { KoaContext } from "./koa-context";

export function withPermissions(actor: Actor, more: readonly string[]): Actor {
  return more.length === 0 ? actor : { ...actor, permissions: new Set([...actor.permissions, ...more]) };
}

/** One request and its answer, for as long as project code may ask about them. */
export class Exchange {
  /** The caller, with whatever the route adds to their rights. */
  actor = anonymousActor("rest");
  /** Set when the answer is one document, for its ETag. */
  revision = 0;
  /** Runs once the answer is made. */
  readonly cleanUps: (() => Promise<unknown>)[] = [];
  private context: KoaContext | undefined;
  private introduced: Promise<void> | undefined;

  constructor(
    private readonly app: App,
    readonly native: NativeApi,
    readonly call: Call,
    private readonly makeContext: () => KoaContext,
  ) {}

  /** Made on first use: on a native route, only a hook that asks for the request pays for it. */
  get koa(): KoaContext {
    this.context ??= this.makeContext();
    this.context.request.body ??= bodyAlreadyRead(this.call);
    return this.context;
  }

  get isRead(): boolean {
    return this.call.req.method === "GET" || this.call.req.method === "HEAD";
  }

  /** The caller, who may read drafts if it is the project's code and not their own request that asks for them. */
  actorFor(type: ContentType, { status }: Dictionary): Actor {
    const isPreview = status === "draft" && this.call.req.query("status") !== "draft";
    return withPermissions(this.actor, isPreview ? [permissionFor(type, "readDrafts")] : []);
  }

  /** Names the caller, for a route whose `ctx.state` is to stay empty. */
  conceal(actor: Actor): void {
    this.actor = actor;
    this.introduced = Promise.resolve();
  }

  /** Fills in `ctx.state`, once. The engine's own look-ups on the way are not the caller. */
  async introduce(actor: Actor): Promise<void> {
    if (actor.kind !== "system") await (this.introduced ??= this.describe(actor));
  }

  private async describe(actor: Actor): Promise<void> {
    const { kind, id, name, role } = (this.actor = actor);
    const user =
      kind === "staff" ? { id, firstname: name, roles: [{ code: role }] } : await this.memberOf(actor);
    const strategy = { staff: "admin", token: "api-token" }[kind as string] ?? "users-permissions";
    const credentials = kind === "token" ? { id, name, type: role } : (user ?? null);
    Object.assign(this.koa.state, user && { user }, {
      isAuthenticated: true,
      auth: { strategy: { name: strategy }, credentials },
    });
  }

  private async memberOf({ kind, id }: Actor): Promise<Dictionary | undefined> {
    return kind === "member" ? this.app.scopes.use((ctx) => findMember(ctx, { id })) : undefined;
  }
}
