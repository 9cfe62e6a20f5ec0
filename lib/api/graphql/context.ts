import type { GraphQLFieldResolver } from "graphql";
import type { Context, Dictionary } from "@/lib/cms";
import type { Reader } from "./reader";
import type { GraphqlSettings } from "./settings";

/** What the resolvers of one operation share. */
export interface Operation {
  ctx: Context;
  reader: Reader;
  settings: GraphqlSettings;
  /** Whether a write that names no status publishes, as in Strapi, or makes a draft. */
  defaultStatus: "published" | "draft";
  mayPurge: boolean;
  /** The caller's network address, for rate limits. */
  address: string;
  /** Sends a request to the REST API in process, and throws its refusal. */
  rest(request: RestRequest): Promise<Dictionary | null>;
}

export interface RestRequest {
  method: "GET" | "POST" | "PUT" | "DELETE";
  path: string;
  body?: unknown;
  /** Leaves the caller's credentials out. */
  asVisitor?: boolean;
}

export type Resolver<Parent = Dictionary> = GraphQLFieldResolver<Parent, Operation, Dictionary>;
