import {
  ApiError,
  type ComponentFieldModel,
  type Data,
  type FieldModel,
  type ScalarFieldModel,
  type ShapeModel,
  type StudioModel,
} from "@/lib/client";
import { changesIn } from "./compare";
import { linkChanges } from "./link-changes";
import { newItem } from "./read-values";
import { componentOf, itemsIn, linksIn, type Item, type Link, type Value, type Values } from "./values";

/** Names of fields and places in lists, as the API reports a fault. */
type Place = string[];

/** Refuses bad JSON as the API would refuse any other value, since it cannot be sent. */
function parseJson(text: string, path: Place): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const message = `${path.join(".")} is not valid JSON.`;
    throw new ApiError({
      status: 400,
      name: "ValidationError",
      message,
      details: { errors: [{ path, message }] },
    });
  }
}

function writtenScalar({ type }: ScalarFieldModel, value: Value, place: Place): unknown {
  if (typeof value !== "string") return value;
  const isProse = type === "string" || type === "text" || type === "richtext" || type === "password";
  const text = isProse ? value : value.trim();
  if (text === "") return null;
  if (type === "json") return parseJson(text, place);
  const isNumber = ["integer", "float", "decimal"].includes(type) && /^-?\d*\.?\d+$/.test(text);
  return isNumber ? Number(text) : text;
}

function writtenLinks(field: FieldModel & { many: boolean }, links: Link[], base: Link[]): unknown {
  const types = new Map(links.map(({ documentId, uid }) => [documentId, uid]));
  const typed = <Reference extends { documentId: string }>(reference: Reference) =>
    field.kind === "relation" && field.polymorphic
      ? { ...reference, __type: types.get(reference.documentId) }
      : reference;
  if (!field.many) return links[0] ? typed({ documentId: links[0].documentId }) : null;
  const { connect, disconnect } = linkChanges(
    base.map(({ documentId }) => documentId),
    [...types.keys()],
  );
  return { connect: connect.map(typed), disconnect };
}

/** A stored item is sent as its id and what has changed in it, which leaves its passwords alone. */
function writtenItems(
  model: StudioModel,
  field: ComponentFieldModel,
  items: Item[],
  base: Item[],
  place: Place,
) {
  const written = items.map(({ key, uid, values }, index) => {
    const stored = base.find((item) => item.key === key) ?? newItem(model, uid);
    const inner = field.many ? [...place, String(index)] : place;
    return {
      ...(stored.id !== undefined && { id: stored.id }),
      ...(field.zone && { __component: uid }),
      ...toData(model, componentOf(model, uid), values, stored.values, inner),
    };
  });
  return field.many ? written : (written[0] ?? null);
}

/** What to send so that a document which holds `base` comes to hold `values`. */
export function toData(
  model: StudioModel,
  shape: ShapeModel,
  values: Values,
  base: Values,
  outer: Place = [],
): Data {
  const changes = changesIn(model, shape, values, base);
  const data: Data = {};
  for (const field of shape.fields) {
    const { name } = field;
    const [value, place] = [changes[name], [...outer, name]];
    if (value === undefined) continue;
    if (field.kind === "scalar") data[name] = writtenScalar(field, value, place);
    else if (field.kind === "component")
      data[name] = writtenItems(model, field, itemsIn(value), itemsIn(base[name]), place);
    else data[name] = writtenLinks(field, linksIn(value), linksIn(base[name]));
  }
  return data;
}
