import type { Context as HonoContext } from "hono";
import type { Context } from "@/lib/cms";

export interface Env {
  Bindings: {
    /** The caller's network address; absent for a call made in process. */
    address?: string | undefined;
  };
  Variables: { ctx: Context };
}

/** One request, with the engine in the hands of whoever made it at `call.var.ctx`. */
export type Call = HonoContext<Env>;

export type Handler = (call: Call) => Promise<Response>;

/** Handlers by path and method. The first path that matches takes the request. */
export type Routes = Record<string, Partial<Record<"GET" | "POST" | "PUT" | "DELETE", Handler>>>;
