import { Hono } from "hono";
import { notFound } from "@/lib/cms";
import type { Call, Env, Handler, Method, Routes } from "../call";
import { errorResponse } from "../error-response";
import type { Edition } from "./edition";
import { Relay, Untranslated, type CurrentApi } from "./relay";
import { contentRoutes, passOn, pathToday, pluginRoutes, type Today } from "./routes";
import { v3 } from "./v3";
import { v4 } from "./v4";

export function isOlderPath(path: string): boolean {
  return /^\/v[34](\/|$)/.test(path);
}

function graphqlRoutes(today: Today): Routes {
  const handle: Handler = (call) =>
    new Relay(today.fetch, call).pass("/graphql", { env: { asStrapi4: true } });
  return { "/v4/graphql": { GET: { right: "public", handle }, POST: { right: "public", handle } } };
}

async function inWordsOf(edition: Edition, call: Call, handle: Handler): Promise<Response> {
  const response = await handle(call).catch((error: unknown) =>
    error instanceof Untranslated ? error.response : errorResponse(error),
  );
  return edition.refusal(response, call);
}

/**
 * Strapi 3's and 4's APIs. Each request becomes requests to today's, so the same rights, policies
 * and middleware hold. `isBuiltIn` tells Masthead's own paths from those that may be a project's.
 */
export function olderApis(
  today: Today,
  isBuiltIn: (path: string) => boolean,
): { routes: Routes; fetch: CurrentApi } {
  const app = new Hono<Env>({ strict: false });
  const all: Routes = {};
  for (const edition of [v3(today.ctx.model), v4(today.ctx.model)]) {
    const routes = {
      ...(edition.base === "/v4" && graphqlRoutes(today)),
      ...pluginRoutes(today, edition),
      ...contentRoutes(today, edition),
    };
    Object.assign(all, routes);
    const asItCame: Handler = (call) => passOn(today, edition, call);
    for (const [path, methods] of Object.entries(routes)) {
      app.all(path, (call) => {
        const method = call.req.method === "HEAD" ? "GET" : call.req.method;
        return inWordsOf(edition, call, methods[method as Method]?.handle ?? asItCame);
      });
    }
    app.all(`${edition.api}/*`, (call) =>
      inWordsOf(edition, call, async () => {
        if (isBuiltIn(pathToday(edition, call.req.path))) throw notFound();
        return asItCame(call);
      }),
    );
  }
  app.notFound(() => errorResponse(notFound()));
  return { routes: all, fetch: async (request, env) => app.fetch(request, env) };
}
