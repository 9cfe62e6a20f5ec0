import type { Context as HonoContext } from "hono";
import type { Actor, Context, Params } from "@/lib/cms";
import type { Right } from "./rights";

export interface Env {
  Bindings: {
    /** The caller's network address; absent for a call made in process. */
    address?: string | undefined;
    /** Set when a project's code passes a request on: the caller, and the query as that code left it. */
    actor?: Actor | undefined;
    query?: Params;
    /** Set for a request that came to `/v4/graphql`. */
    asStrapi4?: boolean;
  };
  Variables: { ctx: Context };
}

/** One request, with the engine in the hands of whoever made it at `call.var.ctx`. */
export type Call = HonoContext<Env>;

export type Handler = (call: Call) => Promise<Response>;

export type Method = "GET" | "POST" | "PUT" | "DELETE";

/** Made by `needs` or `allNeed`, which also check the right. */
export interface Route {
  right: Right;
  handle: Handler;
}

/** Routes by path and method. The first path that matches takes the request. */
export type Routes = Record<string, Partial<Record<Method, Route>>>;
