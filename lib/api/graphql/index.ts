import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Call, Routes } from "../call";
import { textOf } from "../request";
import { allNeed } from "../rights";
import type { GraphqlOptions, GraphqlService } from "./service";

export type LoadGraphql = () => Promise<GraphqlService>;

/** The library and the schema wait for the first request, so that a start does not pay for them. */
export function graphqlOnDemand(options: GraphqlOptions): LoadGraphql {
  let loading: Promise<GraphqlService> | undefined;
  return () => (loading ??= import("./service").then(({ GraphqlService }) => new GraphqlService(options)));
}

function isBrowsing({ req, env }: Call): boolean {
  return !env.asStrapi4 && req.header("accept")?.includes("text/html") === true;
}

export function graphqlRoutes(load: LoadGraphql): Routes {
  async function answer(call: Call, body?: string): Promise<Response> {
    const { ctx } = call.var;
    call.set("ctx", ctx.as({ ...ctx.actor, via: "graphql" }));
    // Like the REST API, it reads a body as JSON whatever that claims to be.
    const isBare = /^application\/graphql(;|$)/.test(call.req.header("content-type") ?? "");
    const headers = {
      accept: call.req.header("accept") ?? "*/*",
      "content-type": isBare ? "application/graphql" : "application/json",
    };
    const request = new Request(call.req.url, { method: body === undefined ? "GET" : "POST", headers, body });
    const response = await (await load()).answer(call, request);
    return call.body(
      await response.arrayBuffer(),
      response.status as ContentfulStatusCode,
      Object.fromEntries(response.headers),
    );
  }

  return allNeed("public", {
    "/graphql": {
      POST: async (call) => answer(call, await textOf(call)),
      async GET(call) {
        if (!isBrowsing(call)) return answer(call);
        if (call.var.ctx.actor.kind === "staff") return (await import("./graphiql")).graphiqlPage(call);
        return call.req.query("query") === undefined
          ? call.redirect("/admin/sign-in?next=%2Fgraphql")
          : answer(call);
      },
    },
  });
}
