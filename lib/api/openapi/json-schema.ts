import type { ReferenceObject, SchemaObject } from "openapi3-ts/oas31";

export type Schema = SchemaObject | ReferenceObject;

export const text: SchemaObject = { type: "string" };
export const integer: SchemaObject = { type: "integer" };
export const boolean: SchemaObject = { type: "boolean" };
export const dateTime: SchemaObject = { type: "string", format: "date-time" };

export function object(properties: Record<string, Schema>, required = Object.keys(properties)): SchemaObject {
  return { type: "object", properties, ...(required.length > 0 && { required }) };
}

export function listOf(items: Schema): SchemaObject {
  return { type: "array", items };
}

export function choiceOf(values: readonly string[]): Schema {
  return values.length > 0 ? { type: "string", enum: [...values] } : anyOf([]);
}

/** With no options, nothing matches. */
export function anyOf(options: Schema[]): Schema {
  return options.length > 1 ? { anyOf: options } : (options[0] ?? { not: {} });
}

export function orNull(schema: Schema): Schema {
  if ("$ref" in schema || typeof schema.type !== "string") return { anyOf: [schema, { type: "null" }] };
  return { ...schema, type: [schema.type, "null"], ...(schema.enum && { enum: [...schema.enum, null] }) };
}

/** The schemas that have a name. Each is made when first referred to, so none is listed that nothing uses. */
export class NamedSchemas {
  readonly all: Record<string, Schema> = {};

  ref(name: string, make: () => Schema): ReferenceObject {
    if (!Object.hasOwn(this.all, name)) {
      // The name is taken first, since a schema may lead back to itself.
      this.all[name] = {};
      this.all[name] = make();
    }
    return { $ref: `#/components/schemas/${name}` };
  }
}
