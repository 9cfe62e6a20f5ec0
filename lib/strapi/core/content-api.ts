import {
  authorize,
  isDictionary,
  livesByPermissions,
  parseQuery,
  type ContentType,
  type Context,
  type Dictionary,
  type Params,
  type Shape,
} from "@/lib/cms";
import type { App, Schema } from "../app";
import { knownParams } from "../documents/params";
import { checkInput, visibleTo } from "../documents/sight";

/** Whose sight the checks below use: the request's caller, or without a request everything but private fields. */
function callerOf({ scopes }: App): Context {
  const { context, exchange } = scopes;
  return context.as(exchange?.actor ?? { ...context.actor, role: "full-access", trusted: false });
}

/** Checks a query as the engine does, and answers it without the parameters that are the project's own. */
export function checkedQuery(app: App, type: ContentType, query: Dictionary): Params {
  const { exchange } = app.scopes;
  const ctx = exchange ? callerOf(app).as(exchange.actorFor(type, query)) : callerOf(app);
  const params = app.config.get("api.rest.strictParams") ? { ...query } : knownParams(query);
  const { draft, states, withEditorial } = parseQuery(ctx, type, params);
  const readsDrafts = exchange?.isRead && ((draft && type.drafts) || states);
  if (readsDrafts || (withEditorial && livesByPermissions(ctx.actor))) authorize(ctx, type, "readDrafts");
  return params;
}

/** As in Strapi, `status` decides about publishing, whatever the body says of `publishedAt`. */
export function checkedInput(app: App, shape: Shape, input: unknown): unknown {
  if (Array.isArray(input)) return input.map((one) => checkedInput(app, shape, one));
  if (!isDictionary(input)) return input;
  const { publishedAt, locale, ...data } = input;
  checkInput(callerOf(app), shape, data);
  return data;
}

export function sanitizedOutput(app: App, shape: Shape, data: unknown): unknown {
  return visibleTo(callerOf(app), shape, data);
}

/** `strapi.contentAPI`. Sanitizing refuses what validating does, since nothing is silently left out here. */
export function contentApi(app: App): object {
  function withShape<Value>(check: (app: App, type: ContentType, value: Value) => unknown) {
    return async (value: Value, schema: Schema | undefined) => {
      const { types, components } = app.scopes.context.model;
      const shape = types.get(String(schema?.uid)) ?? components.get(String(schema?.uid));
      if (!shape) throw new Error("Pass the schema, from strapi.contentType(uid), as the second argument.");
      return check(app, shape as ContentType, value);
    };
  }
  const checks = { query: withShape(checkedQuery), input: withShape(checkedInput) };
  return { validate: checks, sanitize: { ...checks, output: withShape(sanitizedOutput) } };
}
