import { inRequestedFormat, saveHeaders } from "@/lib/api/extension";
import {
  invalid,
  isDictionary,
  permissionFor,
  reachOf,
  revisionOf,
  type ContentType,
  type Dictionary,
  type Entry,
} from "@/lib/cms";
import { lookUp, type App, type Methods } from "../app";
import { CALLER, typeNamed, type ServiceParams } from "../documents/document-service";
import { withPermissions } from "../http/exchange";
import type { KoaContext } from "../http/koa-context";
import { checkedInput, checkedQuery, sanitizedOutput } from "./content-api";

/** A project may replace any of these, so the actions reach them through `this`. */
interface Helpers {
  validateQuery(ctx: KoaContext): Promise<unknown>;
  sanitizeQuery(ctx: KoaContext): Promise<Dictionary>;
  validateInput(data: unknown, ctx: KoaContext): Promise<unknown>;
  sanitizeInput(data: unknown, ctx: KoaContext): Promise<unknown>;
  sanitizeOutput(data: unknown, ctx: KoaContext): Promise<unknown>;
  transformResponse(data: unknown, meta?: object): unknown;
}

type Right = "find" | "findOne" | "create" | "update" | "bin";

function helpersFor(app: App, type: () => ContentType): Helpers {
  const checkQuery = async (ctx: KoaContext): Promise<Dictionary> => checkedQuery(app, type(), ctx.query);
  const checkData = async (data: unknown): Promise<unknown> => checkedInput(app, type(), data);
  return {
    validateQuery: checkQuery,
    sanitizeQuery: checkQuery,
    validateInput: checkData,
    sanitizeInput: checkData,
    sanitizeOutput: async (data) => sanitizedOutput(app, type(), data),
    transformResponse(data, meta = {}) {
      const { exchange } = app.scopes;
      if (data === null || data === undefined) return data;
      exchange?.koa.vary("Strapi-Response-Format");
      return { data: exchange ? inRequestedFormat(exchange.call, type(), data) : data, meta };
    },
  };
}

/** What `createCoreController` extends: the native routes' answers, by way of the type's service. */
export function coreController(app: App, uid: string): object {
  const type = (): ContentType => typeNamed(app, uid);
  const isSingle = app.contentTypes[uid]?.kind === "singleType";

  function callService(method: string, id: unknown[], params: ServiceParams): unknown {
    const service = lookUp(app, "services", uid) as Methods;
    if (!service[method])
      throw new Error(`The service ${uid} has no ${method}. Make it with createCoreService.`);
    return service[method](...(isSingle ? [] : id), params);
  }

  async function paramsOf(controller: Helpers, ctx: KoaContext, right: Right): Promise<ServiceParams> {
    await controller.validateQuery(ctx);
    const params = await controller.sanitizeQuery(ctx);
    const { exchange, context } = app.scopes;
    if (!exchange) return params;
    // The route has let the caller in, though perhaps under the name of another action.
    const caller = exchange.actorFor(type(), params);
    const lacksRight = caller.kind !== "staff" && !reachOf(context.as(caller), type(), right);
    const actor = withPermissions(caller, lacksRight ? [permissionFor(type(), right)] : []);
    return { ...params, [CALLER]: { uid, actor } };
  }

  async function writeParamsOf(controller: Helpers, ctx: KoaContext, right: Right): Promise<ServiceParams> {
    const params = await paramsOf(controller, ctx, right);
    const { data } = Object(ctx.request.body) as Dictionary;
    if (!isDictionary(data)) throw invalid('The body must be of the form {"data": {…}}.');
    await controller.validateInput(data, ctx);
    const { exchange } = app.scopes;
    const headers = exchange && saveHeaders(exchange.call);
    return { locale: data.locale, ...params, data: await controller.sanitizeInput(data, ctx), ...headers };
  }

  async function answer(controller: Helpers, ctx: KoaContext, entry: unknown): Promise<unknown> {
    const { exchange } = app.scopes;
    if (exchange) exchange.revision = revisionOf(entry as Entry);
    return controller.transformResponse(await controller.sanitizeOutput(entry, ctx));
  }

  const shared = {
    ...helpersFor(app, type),
    async update(this: Helpers, ctx: KoaContext) {
      const params = await writeParamsOf(this, ctx, "update");
      return answer(
        this,
        ctx,
        await callService(isSingle ? "createOrUpdate" : "update", [ctx.params.id], params),
      );
    },
    async delete(this: Helpers, ctx: KoaContext) {
      await callService("delete", [ctx.params.id], await paramsOf(this, ctx, "bin"));
      ctx.status = 204;
    },
    async find(this: Helpers, ctx: KoaContext) {
      const found = await callService("find", [], await paramsOf(this, ctx, "find"));
      if (isSingle) return answer(this, ctx, found);
      const { results, pagination } = found as Dictionary;
      return this.transformResponse(await this.sanitizeOutput(results, ctx), { pagination });
    },
  };
  if (isSingle) return shared;
  return {
    ...shared,
    async findOne(this: Helpers, ctx: KoaContext) {
      return answer(
        this,
        ctx,
        await callService("findOne", [ctx.params.id], await paramsOf(this, ctx, "findOne")),
      );
    },
    async create(this: Helpers, ctx: KoaContext) {
      const created = await callService("create", [], await writeParamsOf(this, ctx, "create"));
      ctx.status = 201;
      return answer(this, ctx, created);
    },
  };
}
