import { may, mayFetchFiles, type ContentType } from "@/lib/cms";
import { binOperations } from "./bin-operations";
import { entrySchema } from "./entry-schema";
import { anyOf, boolean, integer, listOf, object, orNull, text, type Schema } from "./json-schema";
import { jsonBody, type Operation } from "./operation";
import { inQuery, listParameters, selectionParameters } from "./parameters";
import { allowed } from "./rights";
import type { Scope } from "./scope";

const BASE = "/upload/files";

const fileInfo: Schema = {
  ...text,
  contentMediaType: "application/json",
  description: "JSON with name, alternativeText, caption and focalPoint; for several files, a list.",
};

const files = listOf({ ...text, format: "binary" });

const linking: Record<string, Schema> = {
  ref: { ...text, description: "With refId and field, the uid of the type to link the files to." },
  refId: text,
  field: text,
};

function fileSchema(scope: Scope, type: ContentType): Schema {
  return { allOf: [entrySchema(scope, type), object({ isUrlSigned: boolean })] };
}

/** One route both stores files and, given an id, describes or replaces a stored one. */
function uploadOperation(scope: Scope, type: ContentType): Operation[] {
  const creates = may(scope.ctx, type, "create");
  const updates = may(scope.ctx, type, "update");
  if (!creates && !updates) return [];
  const file = fileSchema(scope, type);
  const id = {
    ...inQuery("id", integer, "Changes the fileInfo of this file and, given one file, replaces its content."),
    required: !creates,
  };
  const schema = object({ files, ...(creates && linking), fileInfo }, []);
  return [
    {
      route: "POST /upload",
      id: "upload",
      summary: creates ? "Upload files" : "Describe a file",
      parameters: updates ? [id] : [],
      body: { required: true, content: { "multipart/form-data": { schema } } },
      answer: anyOf([...(creates ? [listOf(file)] : []), ...(updates ? [file] : [])]),
      statuses: [...(updates ? [200] : []), ...(creates ? [201] : [])],
    },
  ];
}

function fromUrlOperation(scope: Scope, type: ContentType): Operation[] {
  if (!mayFetchFiles(scope.ctx)) return [];
  const described = { name: orNull(text), alternativeText: orNull(text), caption: orNull(text) };
  return [
    {
      route: "POST /upload/from-url",
      id: "uploadFromUrl",
      summary: "Upload the file at a public http or https address",
      body: jsonBody(object({ url: text, ...described, folderId: orNull(integer) }, ["url"])),
      answer: fileSchema(scope, type),
      statuses: [201],
    },
  ];
}

/** What `rest/upload-routes.ts` serves, as far as the caller may use it. */
export function uploadOperations(scope: Scope, type: ContentType): Operation[] {
  const files = allowed(scope, type, {
    create: () => fromUrlOperation(scope, type),
    find: () => [
      {
        route: `GET ${BASE}`,
        id: "list",
        summary: "List files: all, unless pagination is given",
        parameters: listParameters(scope, type),
        answer: listOf(fileSchema(scope, type)),
      },
    ],
    findOne: () => [
      {
        route: `GET ${BASE}/{id}`,
        id: "get",
        summary: "Read",
        parameters: selectionParameters(scope, type),
        answer: fileSchema(scope, type),
      },
    ],
    bin: () => [
      {
        route: `DELETE ${BASE}/{id}`,
        id: "delete",
        summary: "Move to the bin",
        answer: fileSchema(scope, type),
      },
    ],
  });
  return [...uploadOperation(scope, type), ...files, ...binOperations(scope, type, BASE)];
}
