import { z } from "zod";
import type { Tool } from "@/lib/api/mcp/tool";
import { builtInTools } from "@/lib/api/mcp/tools";
import { CmsError, mayCall, SetupError, type Dictionary } from "@/lib/cms";
import type { App, Callable } from "./app";
import { asCaller } from "./http/as-caller";

const format = z.object({
  name: z.string().regex(/^[a-z][a-z0-9_]{2,63}$/, "must be 3 to 64 characters in snake_case"),
  description: z.string().trim().min(1, "must tell a model when to use the tool"),
  inputSchema: z.looseObject({ type: z.literal("object") }).default({ type: "object" }),
  handler: z.custom<Callable>((value) => typeof value === "function", "must be a function"),
  tags: z.array(z.string()).default([]),
  /** The action string that a token needs. */
  permission: z.string().optional(),
});

/** Its code may do anything, so without a `permission` it is for full access, and for read-only if tagged `read`. */
function toolFrom(
  app: App,
  { name, description, inputSchema, handler, tags, permission }: z.output<typeof format>,
): Tool {
  const onlyReads = tags.includes("read") && !tags.includes("write");
  return {
    name,
    description,
    input: z.fromJSONSchema({ additionalProperties: false, ...inputSchema }) as z.ZodType<Dictionary>,
    effect: tags.includes("destructive") ? "destroys" : onlyReads ? "reads" : "writes",
    isOffered: ({ ctx }) =>
      permission
        ? mayCall(ctx, permission)
        : ctx.actor.role === "full-access" || (ctx.actor.role === "read-only" && onlyReads),
    run: ({ call }, args) =>
      asCaller(app, call, async (koa) => handler({ strapi: app.strapi, state: koa?.state }, args)).catch(
        (error: unknown) => {
          // A plain Error is the tool's own word to the model. Any other kind may be a fault, and is not shown.
          throw error instanceof Error && error.constructor === Error
            ? new CmsError("ApplicationError", error.message)
            : error;
        },
      ),
  };
}

/** The services of `strapi.plugin("mcp")`. */
export function mcpServices(app: App): Dictionary {
  function registerTool(definition: unknown): void {
    const parsed = format.safeParse(definition);
    if (!parsed.success) throw new SetupError(`registerTool: ${z.prettifyError(parsed.error)}`);
    const { name } = parsed.data;
    if ([...builtInTools, ...app.tools].some((tool) => tool.name === name))
      throw new SetupError(`registerTool: there is already a tool named ${name}.`);
    app.tools.push(toolFrom(app, parsed.data));
  }
  return { registry: { registerTool } };
}
