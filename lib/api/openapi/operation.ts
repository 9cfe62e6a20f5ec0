import type {
  OperationObject,
  ParameterObject,
  PathsObject,
  RequestBodyObject,
  ResponseObject,
} from "openapi3-ts/oas31";
import { integer, listOf, object, text, type Schema } from "./json-schema";
import type { Scope } from "./scope";
import { errorSchema, paginationSchema } from "./shared-schemas";

export interface Operation {
  /** Under `/api`, with parameters in braces. */
  route: `${"GET" | "POST" | "PUT" | "DELETE"} /${string}`;
  /** Unique under its tag. */
  id: string;
  summary: string;
  parameters?: ParameterObject[];
  body?: RequestBodyObject;
  /** Without one, the answer is a 204. */
  answer?: Schema;
  /** Those of a success, if not 200. */
  statuses?: number[];
}

/** Operations, and the name that they are grouped under. */
export type Tagged = [tag: string, operations: Operation[]];

export function jsonBody(schema: Schema, { required = true } = {}): RequestBodyObject {
  return { required, content: { "application/json": { schema } } };
}

export function oneAnswer(data: Schema): Schema {
  return object({ data, meta: { type: "object" } });
}

export function pageAnswer(scope: Scope, item: Schema): Schema {
  return object({ data: listOf(item), meta: object({ pagination: paginationSchema(scope) }) });
}

function describeOperation(scope: Scope, tag: string, operation: Operation): OperationObject {
  const { route, id, summary, parameters = [], body, answer, statuses = [answer ? 200 : 204] } = operation;
  const inPath = [...route.matchAll(/\{(\w+)\}/g)].map(([, name = ""]): ParameterObject => ({
    name,
    in: "path",
    required: true,
    schema: name === "id" ? integer : text,
  }));
  const content = (schema: Schema): RequestBodyObject["content"] => jsonBody(schema).content;
  const success = (status: number): ResponseObject => ({
    description: "Done.",
    ...(answer && status !== 204 && { content: content(answer) }),
  });
  return {
    operationId: `${tag}_${id}`,
    tags: [tag],
    summary,
    parameters: [...inPath, ...parameters],
    ...(body && { requestBody: body }),
    responses: {
      ...Object.fromEntries(statuses.map((status) => [status, success(status)])),
      default: { description: "Refused.", content: content(errorSchema(scope)) },
    },
  };
}

export function pathsOf(scope: Scope, byTag: Tagged[]): PathsObject {
  const paths: PathsObject = {};
  for (const [tag, operations] of byTag) {
    for (const operation of operations) {
      const [method = "", path = ""] = operation.route.split(" ");
      paths[path] = { ...paths[path], [method.toLowerCase()]: describeOperation(scope, tag, operation) };
    }
  }
  return paths;
}
