import {
  FILE_UID,
  isDictionary,
  isNested,
  shapeBehind,
  type Dictionary,
  type Model,
  type Shape,
} from "@/lib/cms";
import type { Call } from "../call";

interface Format {
  model: Model;
  /** Strapi 4 itself had no document ids, and gave null for an empty list of files. Strapi 5 only imitates it. */
  as: "Strapi 4" | "Strapi 5";
}

function attributesOf(format: Format, shape: Shape | undefined, values: Dictionary): Dictionary {
  const entries = Object.entries(values).map(([name, value]) => {
    const field = shape?.fields.get(name);
    if (!field || !isNested(field)) return [name, value];
    const target = shapeBehind(field);
    const hasNoFiles = target?.uid === FILE_UID && Array.isArray(value) && value.length === 0;
    const data = hasNoFiles && format.as === "Strapi 4" ? null : toV4(format, target, value);
    return [name, field.kind === "component" ? data : { data }];
  });
  return Object.fromEntries(entries);
}

export function toV4(format: Format, expected: Shape | undefined, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => toV4(format, expected, item));
  if (!isDictionary(value)) return value;
  const { model, as } = format;
  const shape =
    model.components.get(String(value.__component)) ?? model.types.get(String(value.__type)) ?? expected;
  if (shape?.kind === "component") return attributesOf(format, shape, value);
  const { id, documentId, ...attributes } = value;
  return {
    id,
    ...(as === "Strapi 5" && { documentId }),
    attributes: attributesOf(format, shape, attributes),
  };
}

export function asksForV4({ req }: Call): boolean {
  return req.header("strapi-response-format") === "v4";
}

/** With `Strapi-Response-Format: v4`, fields go under `attributes` and relations under `data`. */
export function inRequestedFormat(call: Call, shape: Shape, data: unknown): unknown {
  call.header("Vary", "Strapi-Response-Format", { append: true });
  return asksForV4(call) ? toV4({ model: call.var.ctx.model, as: "Strapi 5" }, shape, data) : data;
}
