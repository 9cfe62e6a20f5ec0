import _ from "lodash";
import type { GraphqlSettings } from "@/lib/api/graphql/settings";
import type { Dictionary } from "@/lib/cms";
import type { App } from "../app";

/** What `config/plugins` says under `graphql`. */
export function graphqlSettings({ config }: App): Partial<GraphqlSettings> {
  const given = config.get<Dictionary>(["plugin::graphql"], {});
  const introspection = _.get(given, "apolloServer.introspection");
  return {
    ..._.pickBy(_.pick(given, "defaultLimit", "maxLimit", "depthLimit"), Number.isInteger),
    ...(typeof introspection === "boolean" && { introspection }),
  };
}
