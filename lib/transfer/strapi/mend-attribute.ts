import _ from "lodash";
import { coerce, type ScalarType } from "@/lib/cms";
import { todaysName, type Attribute, type Schema, type Schemas } from "./schema";

const STRICT_DEFAULTS = [
  "integer",
  "biginteger",
  "float",
  "decimal",
  "boolean",
  "date",
  "time",
  "datetime",
  "string",
  "text",
];

/** Strapi starts with a relation whose other end has been removed. It is one-way, and is written so. */
function withBothEnds(attribute: Attribute, name: string, schemas: Schemas): Attribute {
  const otherName = attribute.inversedBy ?? attribute.mappedBy;
  const other = otherName && schemas.get(String(attribute.target))?.attributes[otherName];
  return other && (other.mappedBy ?? other.inversedBy) === name
    ? attribute
    : _.omit(attribute, "inversedBy", "mappedBy");
}

function faultyRules(
  { type, default: value, targetField, regex }: Attribute,
  { attributes }: Schema,
): string[] {
  const hasDefault = STRICT_DEFAULTS.includes(String(type)) && value !== undefined && value !== "";
  return _.compact([
    hasDefault && coerce(type as ScalarType, value) === undefined && "default",
    typeof targetField === "string" && !(targetField in attributes) && "targetField",
    typeof regex === "string" && _.isError(_.attempt(RegExp, regex)) && "regex",
  ]);
}

/** Takes out what Strapi overlooks in a field's definition, but would keep a project from starting here. */
export function mendAttribute(
  name: string,
  schema: Schema,
  schemas: Schemas,
  note: (message: string) => void,
): Attribute {
  const attribute = withBothEnds({ ...schema.attributes[name] }, name, schemas);
  const { targetField } = attribute;
  if (typeof targetField === "string" && !(targetField in schema.attributes))
    attribute.targetField = todaysName(targetField);
  const faulty = faultyRules(attribute, schema);
  for (const rule of faulty)
    note(`${name} loses its ${rule}, ${JSON.stringify(attribute[rule])}, which is not valid.`);
  return _.omit(attribute, faulty);
}
