import { getOperationAST, GraphQLError, NoSchemaIntrospectionCustomRule, type GraphQLSchema } from "graphql";
import { createYoga, isAsyncIterable, type Plugin, type YogaServerInstance } from "graphql-yoga";
import { isNestedDeeperThan, limits, textIn, tooMuchText } from "@/lib/cms";
import type { Operation } from "./context";
import { formatResult } from "./errors";
import { documentLimits, fewAliasesOfValues, noAliasesOfSchema, pastLimit, refuseOversized } from "./limits";
import { tooManyEntries } from "./reader";
import type { GraphqlSettings } from "./settings";

function withinLimits(
  { depthLimit, introspection }: GraphqlSettings,
  fieldsPerLevel: number,
): Plugin<Operation> {
  return {
    onParams({ params }) {
      if (isNestedDeeperThan(params.variables, limits.valueDepth))
        throw new GraphQLError(`Variables are nested at most ${limits.valueDepth} deep.`);
    },
    onParse({ parseFn, setParseFn }) {
      setParseFn((source, options) => {
        try {
          const document = parseFn(source, { ...options, maxTokens: documentLimits.tokens });
          refuseOversized(document, depthLimit, fieldsPerLevel);
          return document;
        } catch (error) {
          // Only brackets nested by the thousand exhaust the parser's stack.
          throw error instanceof RangeError
            ? pastLimit(`A query may go at most ${depthLimit} levels deep.`)
            : error;
        }
      });
    },
    onValidate({ addValidationRule }) {
      addValidationRule(fewAliasesOfValues);
      addValidationRule(noAliasesOfSchema);
      if (!introspection) addValidationRule(NoSchemaIntrospectionCustomRule);
    },
    onExecute: ({ args: { contextValue, document, operationName } }) => ({
      onExecuteDone({ result, setResult }) {
        // What a mutation has stored is stored, so its caller gets as much of the answer as there is.
        if (getOperationAST(document, operationName)?.operation !== "query") return;
        const { isOverfull, isOutOfText } = contextValue.reader;
        if (isOverfull) setResult({ errors: [new GraphQLError(tooManyEntries().message)] });
        else if (isOutOfText || ("data" in result && textIn(result.data) > limits.answerTextBytes))
          setResult({ errors: [new GraphQLError(tooMuchText().message)] });
      },
    }),
  };
}

const strapiErrors: Plugin = {
  onResultProcess({ result, setResult }) {
    if (!Array.isArray(result) && !isAsyncIterable(result)) setResult(formatResult(result));
  },
};

/** CORS, credentials and the size of a body are the API's business, and have been seen to. */
export function createEndpoint(
  schema: GraphQLSchema,
  settings: GraphqlSettings,
  fieldsPerLevel = 1,
): YogaServerInstance<Operation, object> {
  return createYoga<Operation>({
    schema,
    graphqlEndpoint: "*",
    plugins: [withinLimits(settings, fieldsPerLevel), strapiErrors],
    fetchAPI: { Request, Response, Headers, ReadableStream, URL, URLSearchParams },
    maskedErrors: false,
    logging: false,
    cors: false,
    graphiql: false,
    landingPage: false,
    multipart: false,
  });
}
