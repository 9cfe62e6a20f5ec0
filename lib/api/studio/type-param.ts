import { notFound, type ContentType } from "@/lib/cms";
import type { Call } from "../call";
import { paramOf } from "../request";

/** The type that a path's `:type` names, by its uid or its route. */
export function typeOf(call: Call): ContentType {
  const name = paramOf(call, "type");
  const { types } = call.var.ctx.model;
  const type = types.get(name) ?? [...types.values()].find(({ route }) => route === name);
  if (!type) throw notFound(`There is no content type ${name}.`);
  return type;
}
