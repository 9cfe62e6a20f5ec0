import type { Handler, Routes } from "../call";
import { allNeed } from "../rights";
import type { McpOptions } from "./server";

/** The SDK and the tools wait for the first request, so that a start does not pay for them. */
export function mcpRoutes(options: McpOptions): Routes {
  const answer: Handler = async (call) => {
    const { ctx } = call.var;
    call.set("ctx", ctx.as({ ...ctx.actor, via: "mcp" }));
    return (await import("./server")).answerMcp(call, options);
  };
  return allNeed("token", { "/mcp": { GET: answer, POST: answer, DELETE: answer } });
}
