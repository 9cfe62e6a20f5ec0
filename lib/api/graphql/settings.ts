import type { GraphQLSchema } from "graphql";
import { limits, type Dictionary } from "@/lib/cms";
import type { Call } from "../call";

/** Named as in the configuration of Strapi's plugin. A limit of -1 is none. */
export interface GraphqlSettings {
  defaultLimit: number;
  maxLimit: number;
  depthLimit: number;
  introspection: boolean;
}

/** A project may lower the depth, but not raise it. */
export function settingsWith(given: Partial<GraphqlSettings> = {}): GraphqlSettings {
  const { depthLimit = Infinity, ...others } = given;
  const usual = { defaultLimit: 10, maxLimit: -1, introspection: true };
  return { ...usual, ...others, depthLimit: Math.min(depthLimit, limits.populateDepth) };
}

/** What a project changes about GraphQL. */
export interface GraphqlExtension {
  settings: Partial<GraphqlSettings>;
  /** Absent if the project leaves the schema as it is. */
  schema?: GraphQLSchema | undefined;
  /** Runs around an operation, and gives it what the project's resolvers expect in their context. */
  around<Result>(call: Call, run: (additions: Dictionary) => Promise<Result>): Promise<Result>;
}
