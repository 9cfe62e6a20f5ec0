import { CmsError, type Context } from "@/lib/cms";
import type { Call } from "../call";

/** The engine in the hands of the caller, who must be signed in to the studio. */
export function staffContext({ var: { ctx } }: Call): Context {
  if (ctx.actor.kind === "staff") return ctx;
  if (ctx.actor.kind === "anonymous") throw new CmsError("UnauthorizedError", "You are not signed in.");
  throw new CmsError("ForbiddenError", "This route is for staff who are signed in to the studio.");
}
