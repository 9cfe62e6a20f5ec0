import { asList, isDictionary, type ContentType, type Dictionary, type Shape } from "@/lib/cms";
import { ImportError } from "../import-error";
import { asText } from "../source";
import type { Directory, Listed } from "./directory";
import { fieldsOf, keyOf } from "./layout";

type Attribute = Shape["attributes"][number];

interface Links {
  directory: Directory;
  /** Decides whether a link is made. `target` is undefined if the export holds nothing of that name. */
  keeps(target: Listed | undefined, description: string): boolean;
}

function linkTo(type: ContentType | undefined, name: unknown, { directory, keeps }: Links): Dictionary[] {
  const target = type && directory.find(type, asText(name));
  if (!keeps(target, `${type?.singular ?? "entry"} "${asText(name)}"`) || !target) return [];
  return [{ documentId: target.documentId, ...(target.locale && { locale: target.locale }) }];
}

function itemsOf(field: Exclude<Attribute, { kind: "scalar" }>, item: unknown, links: Links): Dictionary[] {
  if (field.kind === "link") return linkTo(field.target, item, links);
  if (!isDictionary(item)) throw new ImportError(`${field.name} must hold lines of "key: value".`);
  if (field.kind === "morph") {
    const target = field.targets.find(({ uid }) => uid === item.__type);
    return linkTo(target, item.name, links).map((link) => ({ ...link, __type: item.__type }));
  }
  const { __component, ...values } = item;
  const component = field.components.find(({ uid }) => !field.zone || uid === __component);
  if (!component) throw new ImportError(`${field.name} does not take the component ${asText(__component)}.`);
  return [{ ...(field.zone && { __component }), ...entryData(component, values, links) }];
}

/** A file's values as a write's `data`. A key that is absent empties its field, unless that has a default. */
export function entryData(shape: Shape, values: Dictionary, links: Links): Dictionary {
  const fields = fieldsOf(shape);
  const unknown = Object.keys(values).find((key) => !fields.some(({ name }) => keyOf(shape, name) === key));
  if (unknown) throw new ImportError(`This site's ${shape.uid} has no field for "${unknown}".`);
  const data: Dictionary = {};
  for (const field of fields) {
    const value = values[keyOf(shape, field.name)];
    if (field.kind === "scalar") {
      data[field.name] = value === undefined ? (field.rules.default ?? null) : value;
      continue;
    }
    const items = asList(value ?? []).flatMap((item) => itemsOf(field, item, links));
    data[field.name] = field.many ? items : (items[0] ?? null);
  }
  return data;
}
