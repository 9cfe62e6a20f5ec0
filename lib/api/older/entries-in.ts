import {
  asList,
  isDictionary,
  shapeOfValue,
  type ContentType,
  type Dictionary,
  type Model,
  type Shape,
} from "@/lib/cms";

/** Every entry in an answer's data, however deep. */
export function* entriesIn(model: Model, shape: Shape, data: unknown): Generator<[ContentType, Dictionary]> {
  for (const entry of asList(data).filter(isDictionary)) {
    if (shape.kind !== "component") yield [shape, entry];
    for (const [name, value] of Object.entries(entry)) {
      for (const item of typeof value === "object" ? asList(value).filter(isDictionary) : []) {
        const inner = shapeOfValue(model, shape.fields.get(name), item);
        if (inner) yield* entriesIn(model, inner, item);
      }
    }
  }
}
