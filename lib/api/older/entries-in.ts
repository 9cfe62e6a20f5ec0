import {
  asList,
  isDictionary,
  type ContentType,
  type Dictionary,
  type Field,
  type Model,
  type Shape,
} from "@/lib/cms";

/** The shape of a value of `field`. In a zone or a polymorphic relation, the value names its own. */
export function shapeBehind(model: Model, field: Field | undefined, value: Dictionary): Shape | undefined {
  if (field?.kind === "morph") return model.types.get(String(value.__type));
  if (field?.kind === "component")
    return field.zone ? model.components.get(String(value.__component)) : field.components[0];
  return field && "target" in field ? field.target : undefined;
}

/** Every entry in an answer's data, however deep. */
export function* entriesIn(model: Model, shape: Shape, data: unknown): Generator<[ContentType, Dictionary]> {
  for (const entry of asList(data).filter(isDictionary)) {
    if (shape.kind !== "component") yield [shape, entry];
    for (const [name, value] of Object.entries(entry)) {
      for (const item of typeof value === "object" ? asList(value).filter(isDictionary) : []) {
        const inner = shapeBehind(model, shape.fields.get(name), item);
        if (inner) yield* entriesIn(model, inner, item);
      }
    }
  }
}
