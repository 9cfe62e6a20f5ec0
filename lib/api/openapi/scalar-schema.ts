import type { SchemaObject } from "openapi3-ts/oas31";
import type { ScalarField, ScalarType } from "@/lib/cms";
import { boolean, dateTime, integer, listOf, object, text } from "./json-schema";

const schemaOfType: Record<ScalarType, SchemaObject> = {
  string: text,
  text,
  richtext: { ...text, contentMediaType: "text/markdown" },
  blocks: listOf(object({ type: text })),
  email: text,
  password: { ...text, format: "password" },
  uid: text,
  enumeration: text,
  integer,
  biginteger: { ...text, pattern: "^-?\\d+$" },
  float: { type: "number" },
  decimal: { type: "number" },
  boolean,
  date: { ...text, format: "date" },
  // JSON Schema's `time` format demands an offset, which these lack.
  time: { ...text, pattern: "^\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?$" },
  datetime: dateTime,
  json: {},
};

/** What is read may be older than a rule, so only its type and an enumeration's choices are promised. */
export function valueSchema(type: ScalarType, choices?: readonly string[]): SchemaObject {
  return { ...schemaOfType[type], ...(type === "enumeration" && choices && { enum: [...choices] }) };
}

/** States the rules that every write must meet. The rest hold once it is published, and are put in words. */
export function writtenValueSchema({ type, rules, unique }: ScalarField): SchemaObject {
  const schema = valueSchema(type, rules.enum);
  const isNumber = schema.type === "integer" || schema.type === "number";
  const others = [
    rules.required && "required",
    unique !== "none" && "unique",
    type === "email" && "an email address",
    rules.min !== undefined && `at least ${rules.min}`,
    rules.max !== undefined && !isNumber && `at most ${rules.max}`,
    rules.minLength && `of length ${rules.minLength} or more`,
    rules.regex && `matching /${rules.regex}/`,
  ].filter(Boolean);
  return {
    ...schema,
    ...(isNumber && rules.max !== undefined && { maximum: Number(rules.max) }),
    ...(rules.maxLength !== undefined && { maxLength: rules.maxLength }),
    ...(others.length > 0 && { description: `Once published: ${others.join(", ")}.` }),
  };
}
