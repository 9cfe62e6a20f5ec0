import type { FieldModel, StudioModel } from "@/lib/client";
import { componentOf, itemsIn, linksIn, writableFields, type Item, type Value } from "./values";

interface Node {
  type?: string;
  text?: string;
  children?: Node[];
  image?: { name?: string };
}

function textOf({ type, text, children = [], image }: Node): string {
  return text ?? image?.name ?? children.map(textOf).join(type === "list" ? "\n" : "");
}

function describeItem(model: StudioModel, { uid, values }: Item): string {
  const shape = componentOf(model, uid);
  const lines = writableFields(shape).flatMap((field) => {
    const text = describeValue(model, field, values[field.name]);
    return text ? `${field.label}:${field.kind === "component" ? "\n" : " "}${text}` : [];
  });
  return [shape.label, ...lines].join("\n").replaceAll("\n", "\n  ");
}

/** A value as plain text, for a person who is to choose between two versions of it. */
export function describeValue(model: StudioModel, field: FieldModel, value: Value | undefined): string {
  if (field.kind === "component")
    return itemsIn(value)
      .map((item) => describeItem(model, item))
      .join("\n");
  if (field.kind !== "scalar")
    return linksIn(value)
      .map(({ title }) => title)
      .join("\n");
  if (field.type === "password") return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (Array.isArray(value)) return (value as Node[]).map(textOf).join("\n\n");
  return field.type === "datetime" && value ? new Date(value).toLocaleString("en") : (value ?? "");
}
