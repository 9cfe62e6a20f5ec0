import { CmsError } from "@/lib/cms";
import type { Handler, Routes } from "../call";
import { errorResponse } from "../error-response";
import type { McpOptions } from "./server";

const NO_TOKEN = "MCP takes an API token, in the header Authorization: Bearer.";

/** The SDK and the tools wait for the first request, so that a start does not pay for them. */
export function mcpRoutes(options: McpOptions): Routes {
  const answer: Handler = async (call) => {
    const { ctx } = call.var;
    if (ctx.actor.kind !== "token")
      return errorResponse(new CmsError("UnauthorizedError", NO_TOKEN), { "WWW-Authenticate": "Bearer" });
    call.set("ctx", ctx.as({ ...ctx.actor, via: "mcp" }));
    return (await import("./server")).answerMcp(call, options);
  };
  return { "/mcp": { GET: answer, POST: answer, DELETE: answer } };
}
