import type { GraphQLResolveInfo } from "graphql";
import { toParams, toWindow } from "@/lib/api/graphql/arguments";
import type { Operation } from "@/lib/api/graphql/context";
import { readList, readNested, readOne } from "@/lib/api/graphql/read";
import { settingsWith } from "@/lib/api/graphql/settings";
import { isNested, type ContentType, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import type { FieldOverride } from "./customs";
import { graphqlSettings } from "./settings";

/** A resolver's four arguments, by name. */
interface Resolving {
  parent: Dictionary;
  args?: Dictionary;
  context: Operation;
  info?: GraphQLResolveInfo;
}

interface Override extends FieldOverride {
  fieldName: string;
}

export const returnTypes = {
  toEntityResponse: (value: unknown, info: object = {}): object => ({ value, info: { args: {}, ...info } }),
  toEntityResponseCollection: (nodes: unknown, info: object = {}): object => ({
    nodes,
    info: { args: {}, ...info },
  }),
};

/** The same entries suit a plain field and one of Strapi's wrappers, so the field's own type decides. */
function shapedFor({ info }: Resolving, found: unknown, connection: object = { nodes: found }): unknown {
  const type = String(info?.returnType);
  if (/EntityResponse!?$/.test(type)) return returnTypes.toEntityResponse(found);
  return /ResponseCollection!?$/.test(type) ? connection : found;
}

function typeOf({ scopes }: App, uid: string): ContentType {
  return scopes.context.documents(uid).type;
}

/** GraphQL's arguments as the parameters of `strapi.documents`. */
export function transformArgs(
  app: App,
  args: Dictionary,
  { contentType, usePagination }: { contentType: { uid: string }; usePagination?: boolean },
): Dictionary {
  const { pagination, filters, ...others } = args;
  const window = usePagination && toWindow(pagination, settingsWith(graphqlSettings(app)));
  return { ...others, ...toParams(typeOf(app, contentType.uid), args), ...window };
}

/** What a file in a `graphql` folder imports. Each `resolve…` reads with the caller's rights. */
export function extensionHelpers(app: App): object {
  async function resolveEntity(uid: string, resolving: Resolving): Promise<unknown> {
    const { args = {}, context } = resolving;
    const type = typeOf(app, uid);
    const documentId = type.kind === "singleType" ? undefined : (args.documentId ?? args.id ?? "");
    return shapedFor(resolving, await readOne(context, type, { ...args, documentId }));
  }

  async function resolveEntityCollection(uid: string, resolving: Resolving): Promise<unknown> {
    const connection = await readList(resolving.context, typeOf(app, uid), resolving.args ?? {});
    return shapedFor(resolving, connection.nodes, connection);
  }

  async function resolveEntityRelation(uid: string, name: string, resolving: Resolving): Promise<unknown> {
    const { parent, args = {}, context } = resolving;
    const shape = typeOf(app, uid);
    const field = shape.fields.get(name);
    if (!field || !isNested(field)) throw new Error(`${uid} has no relation ${name}.`);
    return shapedFor(resolving, await readNested(context, { shape, field, parent }, args));
  }

  return {
    createGraphQLExtension: (define: unknown) => define,
    overrideField({ typeName }: { typeName: string }, { fieldName, ...override }: Override): void {
      app.graphql.overrides.set(`${typeName}.${fieldName}`, override);
    },
    resolveEntity,
    resolveEntityCollection,
    resolveEntityRelation,
    resolveEntityRelationCollection: resolveEntityRelation,
    createEntityCollectionResolver: (uid: string) => resolveEntityCollection.bind(null, uid),
    createEntityRelationCollectionResolver: (uid: string) => resolveEntityRelation.bind(null, uid),
    toEntityResponse: returnTypes.toEntityResponse,
    toEntityCollectionResponse: returnTypes.toEntityResponseCollection,
    resolveArgs: transformArgs.bind(null, app),
  };
}
