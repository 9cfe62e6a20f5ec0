import { GraphQLID, GraphQLList, GraphQLNonNull, GraphQLObjectType, type GraphQLSchema } from "graphql";
import type { Dictionary } from "@/lib/cms";
import type { Operation } from "../context";
import { readPageInfo, type Connection } from "../read";
import type { Fields } from "./fields";

/** The types that Strapi 4 puts around an entry. */
export type Wrappers = Record<"one" | "list" | "related", GraphQLObjectType>;

/** A list whose total is counted only if it is asked for. */
interface Counted extends Connection {
  count?(): Promise<unknown>;
}

/** Stands for an entry that its caller has removed but may not read. */
export function unreadable(id: unknown): Dictionary {
  return { id };
}

function objectType(name: string, fields: Fields): GraphQLObjectType {
  return new GraphQLObjectType({ name, fields });
}

export function metaType(schema: GraphQLSchema): GraphQLObjectType {
  return new GraphQLObjectType<Counted, Operation>({
    name: "ResponseCollectionMeta",
    fields: {
      pagination: {
        type: new GraphQLNonNull(schema.getType("Pagination") as GraphQLObjectType),
        resolve: (list, _args, operation) => list.count?.() ?? readPageInfo(operation, list),
      },
    },
  });
}

/** They take what today's types of the same names take, so a project's own resolvers may answer with them. */
export function wrappersOf(attributes: GraphQLObjectType, meta: GraphQLObjectType): Wrappers {
  const { name } = attributes;
  const entity = objectType(`${name}Entity`, {
    id: { type: GraphQLID },
    attributes: {
      type: attributes,
      resolve: (entry, _args, { reader }) =>
        Object.keys(entry).join() === "id" ? null : reader.handOn(entry),
    },
  });
  const data: Fields[string] = {
    type: new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(entity))),
    resolve: ({ nodes }, _args, { reader }) => reader.handOn(nodes as unknown[]),
  };
  return {
    one: objectType(`${name}EntityResponse`, {
      data: { type: entity, resolve: (one) => one.data ?? one.value },
    }),
    list: objectType(`${name}EntityResponseCollection`, {
      data,
      meta: { type: new GraphQLNonNull(meta), resolve: (list) => list },
    }),
    related: objectType(`${name}RelationResponseCollection`, { data }),
  };
}
