import type { Plugin } from "../plugin";
import { isDictionary, type Dictionary } from "../values";
import { isPlainRelation, type Declarations } from "./check-attribute";
import type { ScalarType, SchemaSource } from "./definition";

/** Custom fields of widely used plugins, whose own code does not run here. */
const knownCustomFields: [uid: RegExp, type: ScalarType][] = [
  [/^plugin::(color-picker|country-select|timezone-select|strapi-advanced-uuid|field-uuid)\./, "string"],
  [/^plugin::ckeditor5?\./, "richtext"],
];

function baseTypeOf(uid: string, plugins: readonly Plugin[]): ScalarType {
  const registered = plugins.map(({ customFields }) => customFields?.[uid]).find(Boolean);
  // JSON gives back whatever it was given, so it is right for a field that nobody has described.
  return registered ?? knownCustomFields.find(([pattern]) => pattern.test(uid))?.[1] ?? "json";
}

function normaliseAttribute(attribute: Dictionary, plugins: readonly Plugin[]): Dictionary {
  const { customField } = attribute;
  const isCustom = attribute.type === "customField" && typeof customField === "string";
  const type = isCustom
    ? baseTypeOf(customField, plugins)
    : attribute.type === "timestamp"
      ? "datetime"
      : attribute.type;
  // Strapi's builder leaves an empty string behind when a default is cleared.
  const cleared = attribute.default === "" && !["string", "text", "richtext"].includes(String(type));
  // It leaves null behind when a rule is.
  const given = Object.fromEntries(Object.entries(attribute).filter(([, value]) => value !== null));
  return { ...given, type, ...(cleared && { default: undefined }) };
}

/** Rewrites the spellings that Strapi accepts into the one that the engine reads. */
export function normalise(source: SchemaSource, plugins: readonly Plugin[]): SchemaSource {
  const { schema, origin } = source;
  if (!isDictionary(schema) || !isDictionary(schema.attributes)) return source;
  const attributes = Object.entries(schema.attributes).flatMap(([name, attribute]) => {
    if (!isDictionary(attribute)) return [[name, attribute]];
    if (!String(attribute.target).startsWith("admin::"))
      return [[name, normaliseAttribute(attribute, plugins)]];
    console.warn(`${origin}: attributes.${name} is left out: content cannot link to staff accounts.`);
    return [];
  });
  return { ...source, schema: { ...schema, attributes: Object.fromEntries(attributes) } };
}

/** Where both ends of a relation say `inversedBy`, Strapi keeps two separate lists, and so do we. */
export function separateDoublyOwned(all: Declarations): void {
  for (const [name, attribute] of [...all.values()].flatMap((attributes) => Object.entries(attributes))) {
    if (!isPlainRelation(attribute) || !attribute.inversedBy) continue;
    const other = all.get(attribute.target)?.[attribute.inversedBy];
    if (other && isPlainRelation(other) && other.inversedBy === name)
      attribute.inversedBy = other.inversedBy = null;
  }
}
