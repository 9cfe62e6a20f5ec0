import {
  getNamedType,
  isLeafType,
  isObjectType,
  parse,
  print,
  printType,
  type GraphQLField,
  type GraphQLSchema,
} from "graphql";
import { invalid, isReadable, type ContentType, type Context, type Dictionary } from "@/lib/cms";
import { queryNames, typeName } from "./schema/names";

function signatureOf({ name, args, type }: GraphQLField<unknown, unknown>): string {
  const list = args.map((arg) => `${arg.name}: ${String(arg.type)}`).join(", ");
  return `${name}${list && `(${list})`}: ${String(type)}`;
}

/** A part of the schema small enough to read: the names of its operations, or one operation or type. */
export function describeSchema(schema: GraphQLSchema, name: string | undefined): Dictionary {
  const [queries = {}, mutations = {}] = [schema.getQueryType(), schema.getMutationType()].map((root) =>
    root?.getFields(),
  );
  if (name === undefined) return { queries: Object.keys(queries), mutations: Object.keys(mutations) };
  const [field, type] = [queries[name] ?? mutations[name], schema.getType(name)];
  if (field) return { definition: signatureOf(field) };
  if (type) return { definition: printType(type) };
  throw invalid(`GraphQL has no query, mutation or type ${name}. Leave the name out for a list.`);
}

/** Asks for a type's plain fields, and for the ids of what it links to where the caller may read those. */
export function sampleQuery(schema: GraphQLSchema, ctx: Context, type: ContentType): string {
  const root = queryNames(type)[type.kind === "singleType" ? "one" : "many"];
  const object = schema.getType(typeName(type));
  if (!isObjectType(object) || !schema.getQueryType()?.getFields()[root])
    throw invalid(`The project has switched off the queries of ${type.uid}.`);
  const selections = Object.values(object.getFields()).flatMap(({ name, type: returned }) => {
    const field = type.fields.get(name);
    if (!field || !isReadable(ctx, field)) return [];
    if (isLeafType(getNamedType(returned))) return name;
    return `${name} { ${"target" in field ? "documentId" : "__typename"} }`;
  });
  const args = type.kind === "singleType" ? "" : "(pagination: { limit: 10 })";
  return print(parse(`{ ${root}${args} { ${selections.join(" ")} } }`));
}
