import type { GraphqlExtension } from "@/lib/api/graphql/settings";
import type { App } from "../app";
import { asCaller } from "../http/as-caller";
import { graphqlSettings } from "./settings";

/** A project that changes the schema has it built at start, so that a fault in its files stops the start. */
export async function graphqlExtension(app: App): Promise<GraphqlExtension> {
  const { additions, shadow } = app.graphql;
  const isChanged = additions.length > 0 || !shadow.isUntouched;
  const { model } = app.scopes.context;
  return {
    settings: graphqlSettings(app),
    schema: isChanged ? (await import("./extend-schema")).extendedSchema(app, model) : undefined,
    around: (call, run) => asCaller(app, call, (koaContext) => run({ state: koaContext?.state, koaContext })),
  };
}
