import { isDictionary, type Dictionary, type Model, type Shape } from "@/lib/cms";
import type { Call } from "../call";

function attributesOf(model: Model, shape: Shape | undefined, values: Dictionary): Dictionary {
  const entries = Object.entries(values).map(([name, value]) => {
    const field = shape?.fields.get(name);
    if (!field || field.kind === "scalar" || field.kind === "virtual") return [name, value];
    if (field.kind === "component") return [name, toV4(model, field.components[0], value)];
    return [name, { data: toV4(model, field.kind === "morph" ? undefined : field.target, value) }];
  });
  return Object.fromEntries(entries);
}

function toV4(model: Model, expected: Shape | undefined, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => toV4(model, expected, item));
  if (!isDictionary(value)) return value;
  const shape =
    model.components.get(String(value.__component)) ?? model.types.get(String(value.__type)) ?? expected;
  if (shape?.kind === "component") return attributesOf(model, shape, value);
  const { id, documentId, ...attributes } = value;
  return { id, documentId, attributes: attributesOf(model, shape, attributes) };
}

/** With `Strapi-Response-Format: v4`, fields go under `attributes` and relations under `data`. */
export function inRequestedFormat(call: Call, shape: Shape, data: unknown): unknown {
  call.header("Vary", "Strapi-Response-Format", { append: true });
  return call.req.header("strapi-response-format") === "v4" ? toV4(call.var.ctx.model, shape, data) : data;
}
