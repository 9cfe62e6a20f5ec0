import type { Dictionary } from "@/lib/cms";
import type { Callable } from "../app";
import type { RouteConfig } from "../http/route";
import type { ShadowCrud } from "./shadow-crud";

/** What goes before and around one resolver. */
export interface ResolverConfig {
  auth?: RouteConfig["auth"];
  policies?: unknown[];
  middlewares?: unknown[];
}

/** One field as `overrideField` or a Nexus definition changes it. */
export interface FieldOverride {
  description?: string;
  resolve?: Callable;
  authorize?: Callable;
  extensions?: { middlewares?: ((next: Callable) => Callable)[] };
}

/** What one `extension.use` adds. */
export interface Addition {
  typeDefs?: string;
  /** Nexus definitions, and Nexus plugins. */
  types?: unknown;
  plugins?: unknown[];
  resolvers?: Record<string, Dictionary>;
  resolversConfig?: Record<string, ResolverConfig>;
}

/** All that a project says about GraphQL. */
export interface Customs {
  shadow: ShadowCrud;
  /** Each is an `Addition`, or a function that answers one once `register` is over. */
  registered: (Addition | Callable)[];
  additions: Addition[];
  /** By `Type.field`. */
  overrides: Map<string, FieldOverride>;
}
