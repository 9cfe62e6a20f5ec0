import { appOf } from "../core/factories";
import { extensionHelpers } from "./helpers";
import { graphqlPackage } from "./packages";

/** The second is the package that brings the same helpers to Strapi. */
const HELPERS = ["masthead-cms/graphql", "buro26-strapi-graphql"];

/** What a project gets when it imports one of GraphQL's packages; undefined for any other. */
export function graphqlImport(name: string, strapi: object): unknown {
  if (HELPERS.includes(name)) return extensionHelpers(appOf(strapi));
  return /^(graphql|nexus)(\/|$)/.test(name) ? graphqlPackage(name) : undefined;
}
