import type { Dictionary } from "../values";
import type { Field, Model, Shape } from "./model";

/** The one shape that a field leads to. A zone and a polymorphic relation have none. */
export function shapeBehind(field: Field | undefined): Shape | undefined {
  if (field?.kind === "component") return field.zone ? undefined : field.components[0];
  return field && "target" in field ? field.target : undefined;
}

/** The shape of a value of `field`. In a zone or a polymorphic relation, the value names its own. */
export function shapeOfValue(model: Model, field: Field | undefined, value: Dictionary): Shape | undefined {
  if (field?.kind === "morph") return model.types.get(String(value.__type));
  if (field?.kind === "component" && field.zone) return model.components.get(String(value.__component));
  return shapeBehind(field);
}
