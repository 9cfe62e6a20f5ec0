import { createRequire } from "node:module";
import type * as Nexus from "nexus";

/** Loaded only by a project that uses it. Ours, whatever the project has installed: a schema takes one copy of `graphql`. */
export function graphqlPackage(name: "nexus"): typeof Nexus;
export function graphqlPackage(name: string): unknown;
export function graphqlPackage(name: string): unknown {
  return createRequire(import.meta.url)(name);
}
