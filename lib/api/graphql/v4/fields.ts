import {
  defaultFieldResolver,
  GraphQLEnumType,
  GraphQLID,
  type GraphQLFieldConfig,
  type GraphQLFieldConfigArgumentMap,
} from "graphql";
import type { Dictionary } from "@/lib/cms";
import type { Operation, Resolver } from "../context";

export type FieldConfig = GraphQLFieldConfig<Dictionary, Operation, Dictionary>;
export type Fields = Record<string, FieldConfig>;

const PublicationState = new GraphQLEnumType({
  name: "PublicationState",
  values: { LIVE: { value: "live" }, PREVIEW: { value: "preview" } },
});

const ID_ARGUMENT = { id: { type: GraphQLID } };
export const STATE_ARGUMENT = { publicationState: { type: PublicationState, defaultValue: "live" } };

/** With whatever policies and middleware a project has put around it. */
export function resolverOf(field: FieldConfig): Resolver {
  return field.resolve ?? defaultFieldResolver;
}

/** Today's arguments, with `id` for `documentId`, and without those that choose a version. */
export function olderArguments({ args = {} }: FieldConfig): GraphQLFieldConfigArgumentMap {
  const { documentId, status, publicationFilter, ...others } = args;
  return { ...(documentId && ID_ARGUMENT), ...others };
}
