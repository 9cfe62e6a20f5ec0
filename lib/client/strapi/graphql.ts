// The types of `masthead-cms/graphql` in a project. They only declare: `lib/strapi` provides the values.
import type { ContentTypeUid } from "../model/registry";
import type { RouteConfig, Strapi } from "./core";
import type { Untyped, UntypedRecord } from "./untyped";

type Resolver = (parent: Untyped, args: Untyped, context: Untyped, info: Untyped) => Untyped;
type Middleware = (next: Resolver, ...given: Parameters<Resolver>) => Untyped;
type Policy = (context: Untyped, config: Untyped, given: { strapi: Strapi }) => Untyped;
type Named = string | { name: string; config?: unknown; options?: unknown };
type ValueOrFunction<Value> = Value | (() => Value);

interface ResolverConfig {
  auth?: RouteConfig["auth"];
  policies?: (Named | Policy)[];
  middlewares?: (Named | Middleware)[];
}

interface Extension {
  init?: () => unknown;
  typeDefs?: ValueOrFunction<string>;
  types?: ValueOrFunction<object>;
  plugins?: ValueOrFunction<object[]>;
  resolvers?: ValueOrFunction<Record<string, Record<string, Resolver | { resolve: Resolver }>>>;
  resolversConfig?: ValueOrFunction<Record<string, ResolverConfig>>;
}

type Definition = Extension | ((strapi: Strapi) => Extension | Promise<Extension>);

interface Override {
  fieldName: string;
  description?: string;
  resolve?: Resolver;
  authorize?: Resolver;
  extensions?: { middlewares?: ((next: Resolver) => Resolver)[] };
}

/** A resolver's four arguments, by name. */
interface Resolving {
  parent?: unknown;
  args?: object;
  context: object;
  info?: object;
}

type ReadRelation = (field: string, resolving: Resolving & { parent: object }) => Promise<Untyped>;

export declare function createGraphQLExtension(definition: Definition): Definition;
export declare function overrideField(t: { typeName: string }, override: Override): void;

export declare function resolveEntity(uid: ContentTypeUid, resolving: Resolving): Promise<Untyped>;
export declare function resolveEntityCollection(uid: ContentTypeUid, resolving: Resolving): Promise<Untyped>;
export declare function resolveEntityRelation(
  uid: ContentTypeUid,
  ...given: Parameters<ReadRelation>
): Promise<Untyped>;
export declare const resolveEntityRelationCollection: typeof resolveEntityRelation;
export declare function createEntityCollectionResolver(
  uid: ContentTypeUid,
): (resolving: Resolving) => Promise<Untyped>;
export declare function createEntityRelationCollectionResolver(uid: ContentTypeUid): ReadRelation;

export declare function toEntityResponse<Value>(
  value: Value,
  info?: object,
): { value: Value; info: UntypedRecord };
export declare function toEntityCollectionResponse<Nodes>(
  nodes: Nodes,
  info?: object,
): { nodes: Nodes; info: UntypedRecord };
export declare function resolveArgs(
  args: object,
  options: { contentType: { uid: string }; usePagination?: boolean },
): Untyped;
