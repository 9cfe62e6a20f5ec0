import { Hono } from "hono";
import { anonymousActor, CmsError, FILE_UID, isApiType, notFound, type Cms } from "@/lib/cms";
import type { Env, Routes } from "./call";
import { authenticate, explainRefusal } from "./credentials";
import { errorResponse } from "./error-response";
import { memberHandlers, memberRoutes } from "./members";
import { openApiRoutes } from "./openapi/routes";
import { documentRoutes } from "./rest/document-routes";
import { localeRoutes } from "./rest/locale-routes";
import { uploadRoutes } from "./rest/upload-routes";
import { serveUpload } from "./serve-upload";
import { staffRoutes } from "./staff-routes";

export interface Api {
  fetch(request: Request, caller?: Env["Bindings"]): Promise<Response>;
}

/** True for the paths that the API answers, ahead of Next.js. */
export function isApiPath(path: string): boolean {
  return /^\/(api|uploads)(\/|$)/.test(path);
}

function routesOf(cms: Cms, publicUrl: string): Routes {
  const ofTypes = [...cms.model.types.values()].map((type) =>
    type.uid === FILE_UID ? uploadRoutes(type) : isApiType(type) ? documentRoutes(type) : {},
  );
  const ofMembers = memberRoutes(cms.model, memberHandlers(publicUrl));
  return Object.assign(
    { "/uploads/:key": { GET: serveUpload } },
    staffRoutes(publicUrl),
    ofMembers,
    localeRoutes,
    openApiRoutes(publicUrl),
    ...ofTypes,
  );
}

/** Translates HTTP to the document service. It has no rules of its own about who may do what. */
export function createApi(cms: Cms, { publicUrl }: { publicUrl: string }): Api {
  const app = new Hono<Env>({ strict: false });
  const anonymous = cms.as(anonymousActor("rest"));

  for (const [path, handlers] of Object.entries(routesOf(cms, publicUrl))) {
    app.all(path, async (call) => {
      const method = call.req.method === "HEAD" ? "GET" : call.req.method;
      const handler = handlers[method as keyof typeof handlers];
      if (!handler) {
        const Allow = Object.keys(handlers).join(", ");
        return errorResponse(new CmsError("MethodNotAllowedError", `This route takes ${Allow}.`), { Allow });
      }
      call.set("ctx", cms.as(await authenticate(call, anonymous, publicUrl)));
      call.header("Cache-Control", "private, no-cache");
      call.header("X-Content-Type-Options", "nosniff");
      return handler(call);
    });
  }
  app.notFound(() => errorResponse(notFound()));
  app.onError((error, call) => errorResponse(explainRefusal(call, error)));
  return { fetch: async (request, caller = {}) => app.fetch(request, caller) };
}
