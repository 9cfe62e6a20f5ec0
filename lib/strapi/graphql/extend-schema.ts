import { addResolversToSchema } from "@graphql-tools/schema";
import {
  assertValidSchema,
  defaultFieldResolver,
  isObjectType,
  type GraphQLField,
  type GraphQLSchema,
} from "graphql";
import _ from "lodash";
import type { core } from "nexus";
import { draftSchema, executable } from "@/lib/api/graphql/schema";
import type { Scope } from "@/lib/api/graphql/schema/draft";
import { SetupError, type Model } from "@/lib/cms";
import type { App, Callable } from "../app";
import type { Addition, FieldOverride, ResolverConfig } from "./customs";
import { guardResolver } from "./guard-resolver";
import { graphqlPackage } from "./packages";

function withNexusTypes(schema: GraphQLSchema, additions: readonly Addition[]): GraphQLSchema {
  const types = additions.flatMap((addition) => addition.types ?? []);
  const plugins = additions.flatMap((addition) => addition.plugins ?? []) as core.NexusPlugin[];
  if (types.length + plugins.length === 0) return schema;
  const { makeSchema, plugin } = graphqlPackage("nexus");
  // `guardFields` runs `authorize`. Without a plugin of this name, Nexus warns that nobody does.
  plugins.push(plugin({ name: "NexusAuthorize" }));
  return makeSchema({ types, plugins, mergeSchema: { schema }, shouldGenerateArtifacts: false });
}

function fieldsOf(schema: GraphQLSchema): Map<string, GraphQLField<unknown, unknown>> {
  const types = Object.values(schema.getTypeMap()).filter((type) => !type.name.startsWith("__"));
  return new Map(
    types
      .filter(isObjectType)
      .flatMap((type) =>
        Object.values(type.getFields()).map((field) => [`${type.name}.${field.name}`, field]),
      ),
  );
}

/** Where two files configure one resolver, the policies and middleware of both apply. */
function configsIn(additions: readonly Addition[]): Record<string, ResolverConfig> {
  const joined = (a: unknown, b: unknown, key: string): unknown =>
    ["policies", "middlewares"].includes(key) ? _.concat(a ?? [], b) : undefined;
  return _.mergeWith({}, ...additions.map(({ resolversConfig }) => resolversConfig), joined);
}

function guardFields(app: App, schema: GraphQLSchema, scopes: ReadonlyMap<string, Scope>): void {
  const { additions, overrides } = app.graphql;
  const configs = configsIn(additions);
  const fields = fieldsOf(schema);
  const stray = [...overrides.keys(), ...Object.keys(configs)].filter((path) => !fields.has(path));
  if (stray.length > 0)
    app.notices.push(`GraphQL has no field ${stray.join(", ")}, so what is said of it is ignored.`);

  for (const [path, field] of fields) {
    const root = (["Query", "Mutation"] as const).find((name) => path.startsWith(`${name}.`));
    const declared = _.pick(
      _.get(field.extensions, "nexus.config"),
      "authorize",
      "extensions",
    ) as FieldOverride;
    const { description, resolve, ...own } = { ...declared, ...overrides.get(path) };
    if (!root && !configs[path] && !resolve && !description && !own.authorize && !own.extensions?.middlewares)
      continue;
    const inner = resolve ?? ((field.resolve ?? defaultFieldResolver) as Callable);
    field.description = description ?? field.description;
    field.resolve = guardResolver(app, inner, { ...configs[path], ...own, root, scope: scopes.get(path) });
  }
}

/** In Strapi's order, so that Nexus types may use those in SDL, and `resolvers` may serve both. */
export function extendedSchema(app: App, model: Model): GraphQLSchema {
  const { additions, shadow } = app.graphql;
  const draft = draftSchema(model, shadow);
  try {
    const declared = executable(
      draft,
      additions.flatMap(({ typeDefs }) => typeDefs ?? []),
    );
    const schema = additions.reduce(
      (extended, { resolvers }) =>
        resolvers ? addResolversToSchema({ schema: extended, resolvers: resolvers as never }) : extended,
      withNexusTypes(declared, additions),
    );
    assertValidSchema(schema);
    guardFields(app, schema, draft.scopes);
    return schema;
  } catch (error) {
    throw new SetupError(
      `The project's GraphQL extensions do not fit together: ${(error as Error).message}`,
      { cause: error },
    );
  }
}
