import { z } from "zod";
import { CmsError, invalid } from "@/lib/cms";
import { tool, type Desk } from "../tool";
import { documentsOf, typesFor, uid } from "./types";

interface Result {
  data?: unknown;
  errors?: { message: string; path?: unknown; extensions?: { code?: string } }[];
}

const MOST_ERRORS = 10;

const isOffered = ({ ctx }: Desk): boolean => typesFor(ctx).length > 0;

export const graphqlTools = [
  tool({
    name: "graphql_introspect",
    description:
      "Lists the names of the GraphQL queries and mutations. Given one of them, or a type, gives its definition.",
    input: { name: z.string().optional().describe("Such as articles, createArticle or ArticleInput") },
    effect: "reads",
    isOffered,
    run: async ({ graphql }, { name }) => (await graphql()).describe(name),
  }),
  tool({
    name: "graphql_generate_query",
    description: "Writes a GraphQL query for a content type, to start from.",
    input: { uid },
    effect: "reads",
    isOffered,
    run: async ({ ctx, graphql }, args) => ({
      query: (await graphql()).sampleQuery(ctx, documentsOf(ctx, args.uid).type),
    }),
  }),
  tool({
    name: "graphql_query",
    description:
      "Runs a GraphQL operation with this token's rights. Here a mutation makes a draft unless given status: PUBLISHED.",
    input: {
      query: z.string().min(1),
      variables: z.record(z.string(), z.unknown()).optional(),
      operationName: z.string().optional(),
      allow_mutations: z.boolean().default(false),
      confirm: z
        .boolean()
        .default(false)
        .describe("Needed for a mutation that purges, which cannot be undone"),
    },
    effect: "writes",
    isOffered,
    async run({ call, graphql }, { allow_mutations, confirm, variables = {}, ...params }) {
      // GraphQL over HTTP runs no mutation that comes by GET.
      const url = new URL("/graphql", call.req.url);
      if (!allow_mutations)
        url.search = String(new URLSearchParams({ ...params, variables: JSON.stringify(variables) }));
      const body = JSON.stringify({ ...params, variables });
      const init = allow_mutations
        ? { method: "POST", headers: { "content-type": "application/json" }, body }
        : {};
      const response = await (
        await graphql()
      ).answer(call, new Request(url, init), { defaultStatus: "draft", mayPurge: confirm });
      if (response.status === 405)
        throw invalid("This is a mutation. Send it again with allow_mutations: true.");

      const { data, errors } = (await response.json()) as Result;
      const brief = errors
        ?.slice(0, MOST_ERRORS)
        .map(({ message, path, extensions }) => ({ message, path, code: extensions?.code }));
      if (!errors || Object.values(data ?? {}).some((value) => value !== null))
        return { data, errors: brief };
      const message = `${errors[0]?.message} graphql_introspect gives the schema.`;
      throw new CmsError("ApplicationError", message, { errors: brief });
    },
  }),
];
