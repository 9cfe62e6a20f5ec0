import _ from "lodash";
import {
  isResolvedPath,
  sessionSecretOf,
  type ApiExtension,
  type Call,
  type NativeApi,
} from "@/lib/api/extension";
import { isApiType, QUERY_PARAMETERS, SetupError, type Context, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import { knownParams } from "../documents/params";
import { admit } from "./admit";
import { Exchange } from "./exchange";
import { adopt, forward } from "./forward";
import { corsRules, globalMiddleware } from "./global-middleware";
import { createKoa, koaContextOf, type KoaContext } from "./koa-context";
import { publicFolder } from "./public-folder";
import { readBody, readForm } from "./request-body";
import { catchingErrors, responseOf } from "./respond";
import { compose, type Middleware } from "./route";
import { isLiteral, RouteTable, type Match } from "./route-table";

function isUnder(prefix: string, path: string): boolean {
  return path === prefix || path.startsWith(`${prefix}/`);
}

/** The native routes read `/%6Eotes` as `/notes`, so a project's guards must too. */
function withPlainLetters(path: string): string {
  return path.replace(
    /%[2-7][0-9a-f]/gi,
    (escape) => /^[\w~-]$/.exec(decodeURIComponent(escape))?.[0] ?? escape,
  );
}

function hasUnknownParams({ searchParams }: URL): boolean {
  return [...searchParams.keys()].some((key) => !QUERY_PARAMETERS.includes(key.replace(/\[.*/s, "")));
}

/** Puts a project's routes and middleware around the native API, for the requests that they are for. */
export class ProjectApi implements ApiExtension {
  readonly cors;
  readonly tools;
  private readonly koa;
  private readonly prefix;
  private readonly files;
  private readonly globals;
  private readonly routes;
  private readonly takesUnknownParams;

  constructor(
    private readonly app: App,
    private readonly root: Context,
    readonly graphql: ApiExtension["graphql"],
  ) {
    this.koa = createKoa(app.config);
    this.prefix = `/${app.config.get("api.rest.prefix", "/api")}`.replace(/^\/+/, "/").replace(/\/$/, "");
    if (!this.prefix)
      throw new SetupError("config/api: rest.prefix must be a path such as /v1, not the root.");
    this.cors = corsRules(app, (call) => koaContextOf(this.koa, call));
    this.tools = app.tools;
    this.takesUnknownParams = app.config.takesUnknownParams;
    this.files = publicFolder(app);
    this.globals = globalMiddleware(app);
    this.routes = new RouteTable(app, this.prefix, (ctx) => this.toNative(ctx));
  }

  answers(path: string): boolean {
    return isUnder(this.prefix, path) || this.routes.hasOutsideApi(path) || this.files.has(path);
  }

  async handle(call: Call, native: NativeApi): Promise<Response> {
    const { app, root } = this;
    const url = new URL(call.req.url);
    const path = this.projectPath(url.pathname);
    const match = this.routes.find(call.req.method, path);
    const isLenient = this.takesUnknownParams && hasUnknownParams(url);
    const hasCode =
      match !== undefined || this.globals.length > 0 || isLenient || path !== this.nativePath(path);
    const exchange = new Exchange(app, native, call, () => koaContextOf(this.koa, call));

    if (hasCode && !(await this.isStudio(call, native, match)))
      return app.scopes.within(root.as(exchange.actor), () => this.runThroughKoa(exchange), exchange);
    if (this.files.has(path)) return this.files.serve(call.req.raw);
    const respond = (): Promise<Response> => native.fetch(call.req.raw, call.env);
    const mayAsk = app.subscribers.size + app.documentMiddleware.length > 0 || isResolvedPath(path);
    return mayAsk ? app.scopes.within(root, respond, exchange) : respond();
  }

  /** The studio stays under `/api` whatever the prefix, so that address must lead to the same code. */
  private projectPath(given: string): string {
    const path = withPlainLetters(given);
    return isUnder("/api", path) && !isUnder(this.prefix, path) ? this.prefix + path.slice(4) : path;
  }

  private nativePath(path: string): string {
    return isUnder(this.prefix, path) && !isUnder("/uploads", path)
      ? `/api${path.slice(this.prefix.length)}`
      : path;
  }

  /** Strapi's admin does not pass through a project's routes, and the studio would not survive them either. */
  private async isStudio(call: Call, native: NativeApi, match: Match | undefined): Promise<boolean> {
    const { path } = call.req;
    if (path.startsWith("/api/_staff/")) return true;
    const route = sessionSecretOf(call) && native.routeOf(path);
    const isProjectsOwn = match && isLiteral(match.endpoint) && route !== path;
    if (!route || isProjectsOwn) return false;
    return (await native.authenticate(call).catch(() => undefined))?.kind === "staff";
  }

  private async runThroughKoa(exchange: Exchange): Promise<Response> {
    const dispatch: Middleware = (ctx) => this.dispatch(exchange, ctx);
    try {
      await catchingErrors(exchange, async () => {
        await readBody(exchange);
        await compose([...this.globals, dispatch])(exchange.koa);
      });
      return responseOf(exchange);
    } finally {
      await Promise.all(exchange.cleanUps.map((cleanUp) => cleanUp()));
    }
  }

  /** The route is found again, since global middleware may have changed the path. */
  private async dispatch(exchange: Exchange, ctx: KoaContext): Promise<unknown> {
    const { app, root } = this;
    const match = this.routes.find(ctx.method, this.projectPath(ctx.path));
    if (!match && this.files.has(ctx.path))
      return adopt(exchange, await this.files.serve(exchange.call.req.raw), { isFile: true });
    if (!match) {
      await admit(app, exchange, null);
      return this.toNative(ctx);
    }
    const { endpoint, params } = match;
    Object.assign(ctx.request, { params: (ctx.params = params) });
    ctx.state.route = endpoint.route;
    await admit(app, exchange, endpoint);
    await readForm(exchange);
    return app.scopes.within(root.as(exchange.actor), () =>
      compose([...endpoint.policies, ...endpoint.layers])(ctx),
    );
  }

  private toNative(ctx: KoaContext): Promise<void> {
    const exchange = this.app.scopes.exchange as Exchange;
    const path = this.nativePath(this.projectPath(ctx.path));
    const type = [...this.root.model.types.values()].find(
      (one) => isApiType(one) && isUnder(`/api/${one.route}`, path),
    );
    const query: Dictionary =
      type && !this.app.config.get("api.rest.strictParams")
        ? { ...knownParams(ctx.query), ..._.pick(ctx.query, "before") }
        : ctx.query;
    const actor = type ? exchange.actorFor(type, query) : exchange.actor;
    return forward(exchange, { method: ctx.method, path, query, actor });
  }
}
