import { Hono, Context as HonoContext } from "hono";
import type { TypeBuilder } from "@/lib/builder";
import { anonymousActor, CmsError, FILE_UID, isApiType, notFound, type Actor, type Cms } from "@/lib/cms";
import { publication } from "@/lib/publication";
import { findShop, WEBHOOK_PATH } from "@/lib/shop";
import { cacheAnswers, type AnswerCache } from "./answer-cache";
import { answerWithTags, PRIVATE } from "./cache-tags";
import type { Call, Env, Method, Routes } from "./call";
import { answerCrossOrigin, isCrossOrigin } from "./cors";
import { authenticate, explainRefusal } from "./credentials";
import { editorialRoutes } from "./editorial";
import { previewRoutes } from "./editorial/preview-routes";
import { errorResponse } from "./error-response";
import { isApiPath, type ApiExtension, type NativeApi } from "./extension";
import { graphqlOnDemand, graphqlRoutes } from "./graphql";
import { mcpRoutes } from "./mcp";
import { memberHandlers, memberRoutes } from "./members";
import { isOlderPath, olderApis } from "./older";
import { openApiRoutes } from "./openapi/routes";
import { pictureRoutes } from "./picture-routes";
import { pathOf } from "./request";
import { documentRoutes } from "./rest/document-routes";
import { localeRoutes } from "./rest/locale-routes";
import { uploadRoutes } from "./rest/upload-routes";
import { needs } from "./rights";
import { serveUpload } from "./serve-upload";
import { answerStripe, shopRoutes, withPass } from "./shop";
import { staffRoutes } from "./staff";
import { editingRoutes } from "./studio/editing-routes";

export interface Api {
  /** True for the paths that the API answers, ahead of Next.js. */
  answers(path: string): boolean;
  fetch(request: Request, caller?: Pick<Env["Bindings"], "address">): Promise<Response>;
  /** The route table. A project's own routes come before it, and state their rights as in Strapi. */
  routes: Routes;
  /** Who a request is from. Fails for a token that is not valid. */
  identify(request: Request): Promise<Actor>;
  /** For the Next.js route that takes Stripe's events. No credentials or project middleware bear on it. */
  stripeWebhook(request: Request): Promise<Response>;
}

interface ApiOptions {
  publicUrl: string;
  /** They win over a project's. */
  corsOrigins?: readonly string[] | undefined;
  extension?: ApiExtension | undefined;
  responseCache?: boolean;
  /** Only a server in development has one. */
  builder?: TypeBuilder | undefined;
}

function routesOf(cms: Cms, { publicUrl, builder }: ApiOptions): Routes {
  const ofTypes = [...cms.model.types.values()].map((type) =>
    type.uid === FILE_UID ? uploadRoutes(type) : isApiType(type) ? documentRoutes(type) : {},
  );
  const ofMembers = memberRoutes(cms.model, memberHandlers(publicUrl));
  const hasPublication = cms.as(anonymousActor("rest")).plugins.some(({ name }) => name === publication.name);
  return Object.assign(
    { "/uploads/:key": { GET: needs("public", serveUpload) } },
    staffRoutes(publicUrl, builder),
    hasPublication ? { ...previewRoutes(publicUrl), ...pictureRoutes } : {},
    ofMembers,
    editingRoutes(cms.model),
    editorialRoutes(publicUrl),
    localeRoutes,
    openApiRoutes(publicUrl),
    // Before the types, where `create-intent` would be read as a payment's id.
    shopRoutes(cms.as(anonymousActor("rest")), publicUrl),
    ...ofTypes,
  );
}

function createNativeApi(cms: Cms, routes: Routes, { publicUrl, responseCache }: ApiOptions): NativeApi {
  const app = new Hono<Env>({ strict: false });
  const anonymous = cms.as(anonymousActor("rest"));
  const actorOf = async (call: Call): Promise<Actor> =>
    withPass(call, await authenticate(call, anonymous, publicUrl));
  const cached: AnswerCache = responseCache ? cacheAnswers(anonymous) : (_call, answer) => answer();

  for (const [path, methods] of Object.entries(routes)) {
    app.all(path, async (call) => {
      const method = call.req.method === "HEAD" ? "GET" : call.req.method;
      const route = methods[method as Method];
      if (!route) {
        const Allow = Object.keys(methods).join(", ");
        return errorResponse(new CmsError("MethodNotAllowedError", `This route takes ${Allow}.`), { Allow });
      }
      return cached(call, async () => {
        call.set("ctx", cms.as(call.env.actor ?? (await actorOf(call))));
        call.header("Cache-Control", PRIVATE);
        call.header("X-Content-Type-Options", "nosniff");
        return answerWithTags(call, route.handle);
      });
    });
  }
  app.notFound(() => errorResponse(notFound()));
  app.onError((error, call) => errorResponse(explainRefusal(call, error)));
  return {
    fetch: async (request, env) => app.fetch(request, env),
    routeOf: (path) => app.router.match("GET", path)[0][0]?.[0][1].path,
    callOf: (request, env) => new HonoContext<Env>(request, { env, path: app.getPath(request) }),
    authenticate: actorOf,
  };
}

/** Translates HTTP to the document service. It has no rules of its own about who may do what. */
export function createApi(cms: Cms, options: ApiOptions): Api {
  const { publicUrl, extension, corsOrigins } = options;
  const fetch: Api["fetch"] = (request, caller) => api.fetch(request, caller);
  const graphql = graphqlOnDemand({ model: cms.model, extension: extension?.graphql, fetch });
  const mcp = mcpRoutes({ publicUrl, graphql, builder: options.builder, tools: extension?.tools ?? [] });
  const routes = { ...routesOf(cms, options), ...graphqlRoutes(graphql), ...mcp };
  const native = createNativeApi(cms, routes, options);
  const cors = { ...extension?.cors, ...(corsOrigins && { origins: async () => corsOrigins }) };
  const stripe = cms.as(anonymousActor("stripe"));
  const webhookPath = findShop(stripe) && WEBHOOK_PATH;
  const current: NativeApi["fetch"] = (request, env) =>
    extension ? extension.handle(native.callOf(request, env), native) : native.fetch(request, env);
  const older = olderApis(
    { ctx: cms.as(anonymousActor("rest")), routes, fetch: current },
    (path) => native.routeOf(path) !== undefined,
  );
  // A project may have taken such a path for itself.
  const isOlder = (path: string): boolean => isOlderPath(path) && !extension?.answers(path);
  const api: Api = {
    answers: (path) =>
      path !== webhookPath && (isApiPath(path) || isOlderPath(path) || extension?.answers(path) === true),
    routes: { ...routes, ...older.routes },
    identify: (request) => native.authenticate(native.callOf(request, {})),
    stripeWebhook: (request) => answerStripe(stripe, native.callOf(request, {})),
    async fetch(request, { address } = {}) {
      const env = { address };
      const answer = (allowed: Request): Promise<Response> =>
        (isOlder(pathOf(allowed)) ? older.fetch : current)(allowed, env);
      const answering = isCrossOrigin(request, publicUrl)
        ? answerCrossOrigin(native.callOf(request, env), cors, answer)
        : answer(request);
      const response = await answering.catch(errorResponse);
      response.headers.append("Vary", "Origin");
      return response;
    },
  };
  return api;
}
