import { GraphQLError, GraphQLScalarType, Kind, valueFromASTUntyped } from "graphql";
import { coerce, expectedOf, type ScalarType } from "@/lib/cms";
import type { SchemaDraft } from "./draft";

const namesByType: Record<ScalarType, string> = {
  string: "String",
  text: "String",
  richtext: "String",
  email: "String",
  password: "String",
  uid: "String",
  enumeration: "String",
  blocks: "JSON",
  json: "JSON",
  integer: "Int",
  biginteger: "Long",
  float: "Float",
  decimal: "Float",
  boolean: "Boolean",
  date: "Date",
  time: "Time",
  datetime: "DateTime",
};

const OF_ONE_VALUE =
  "eq eqi ne nei lt lte gt gte contains containsi notContains notContainsi startsWith endsWith";
const OF_A_LIST = "and or in notIn between";

export function scalarName(type: ScalarType): string {
  return namesByType[type];
}

function reading(type: ScalarType): (value: unknown) => unknown {
  return (value) => {
    const read = coerce(type, value);
    if (read === undefined)
      throw new GraphQLError(`A value of ${scalarName(type)} must be ${expectedOf(type)}.`);
    return read;
  };
}

/** A number, as in Strapi, unless JavaScript would lose digits of it. */
const long = new GraphQLScalarType({
  name: "Long",
  serialize: (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value)),
  parseValue: reading("biginteger"),
  parseLiteral: (node) =>
    reading("biginteger")(node.kind === Kind.INT ? node.value : valueFromASTUntyped(node)),
});

function filterInput(scalar: string): string {
  const operators = (names: string, type: string): string => names.replaceAll(/\w+/g, `$&: ${type}`);
  return `input ${scalar}FilterInput {
    ${operators(OF_ONE_VALUE, scalar)} ${operators(OF_A_LIST, `[${scalar}]`)}
    null: Boolean notNull: Boolean not: ${scalar}FilterInput
  }`;
}

/** Strapi's scalars, and the operators that filter each. */
export function addScalars(draft: SchemaDraft): void {
  draft.define("scalar JSON");
  draft.define("scalar I18NLocaleCode");
  draft.define("scalar Long", long);
  for (const type of ["date", "time", "datetime"] as const) {
    const name = scalarName(type);
    draft.define(
      `scalar ${name}`,
      new GraphQLScalarType({ name, serialize: reading(type), parseValue: reading(type) }),
    );
  }
  for (const scalar of new Set(["ID", ...Object.values(namesByType)])) draft.define(filterInput(scalar));
}
