import type { FieldModel, MediaFile, ScalarFieldModel, ShapeModel, StudioModel } from "@/lib/client";
import { titleOf } from "../../content/addresses";
import { componentOf, itemsIn, newKey, type Item, type Link, type Value, type Values } from "./values";

type Raw = Record<string, unknown>;

/** For each stored item that was added in this editor, the key that it has had since then. */
type Keys = ReadonlyMap<string, string>;

export function linkTo(type: ShapeModel, document: { documentId: string }): Link {
  return { documentId: document.documentId, uid: type.uid, title: titleOf(type, document) };
}

export function linkToFile(file: MediaFile): Link {
  return { documentId: file.documentId, uid: "plugin::upload.file", title: file.name, file };
}

function scalarOf({ type }: ScalarFieldModel, raw: unknown): Value {
  if (type === "boolean" || type === "blocks") return (raw ?? null) as Value;
  if (raw === null || raw === undefined) return "";
  if (type === "json") return JSON.stringify(raw, null, 2);
  return type === "time" ? String(raw).replace(/(:00)?\.000$/, "") : String(raw);
}

export function readValue(model: StudioModel, field: FieldModel, raw: unknown, keys?: Keys): Value {
  if (field.kind === "scalar") return scalarOf(field, raw);
  // A list that is too long to edit comes as its count.
  const entries = (Array.isArray(raw) ? raw : raw && !field.many ? [raw] : []) as Raw[];
  if (field.kind === "media") return (entries as unknown as MediaFile[]).map(linkToFile);
  if (field.kind === "relation") {
    return entries.flatMap((entry) => {
      const type = model.types.find(({ uid }) => uid === (entry.__type ?? field.targets[0]));
      return type ? linkTo(type, entry as { documentId: string }) : [];
    });
  }
  return entries.map((entry): Item => {
    const uid = String(entry.__component ?? field.components[0]);
    const key = `${uid}:${String(entry.id)}`;
    const values = readValues(model, componentOf(model, uid), entry, keys);
    return { key: keys?.get(key) ?? key, uid, id: Number(entry.id), values };
  });
}

/** An answer of the API as a form holds it. */
export function readValues(model: StudioModel, shape: ShapeModel, entry: Raw, keys?: Keys): Values {
  return Object.fromEntries(
    shape.fields.map((field) => [field.name, readValue(model, field, entry[field.name], keys)]),
  );
}

/** What the server gives a new document or component that is sent with nothing in it. */
export function defaultsOf({ fields }: ShapeModel): Raw {
  return Object.fromEntries(fields.map((field) => [field.name, "default" in field ? field.default : null]));
}

export function newItem(model: StudioModel, uid: string): Item {
  const shape = componentOf(model, uid);
  return { key: newKey(), uid, values: readValues(model, shape, defaultsOf(shape)) };
}

/** The server answers a list of items in the order that it was sent, which tells the id of each new one. */
export function pairedKeys(
  model: StudioModel,
  sent: Value | undefined,
  stored: Value | undefined,
): [string, string][] {
  if (itemsIn(sent).length !== itemsIn(stored).length) return [];
  return itemsIn(stored).flatMap(({ key, uid, values }, index): [string, string][] => {
    const item = itemsIn(sent)[index];
    if (item?.uid !== uid) return [];
    const inner = componentOf(model, uid).fields.filter(({ kind }) => kind === "component");
    return [
      [key, item.key],
      ...inner.flatMap(({ name }) => pairedKeys(model, item.values[name], values[name])),
    ];
  });
}
