import type { ContentType } from "@/lib/cms";
import { binOperations } from "./bin-operations";
import { entrySchema } from "./entry-schema";
import { historyOperations } from "./history-operations";
import { inputSchema } from "./input-schema";
import { object } from "./json-schema";
import { jsonBody, oneAnswer, pageAnswer, type Operation } from "./operation";
import {
  listParameters,
  localeParameters,
  revisionParameter,
  selectionParameters,
  statusParameters,
} from "./parameters";
import { allowed } from "./rights";
import type { Scope } from "./scope";

/** What `rest/document-routes.ts` serves for a type, as far as the caller may use it. */
export function documentOperations(scope: Scope, type: ContentType): Operation[] {
  const isSingle = type.kind === "singleType";
  const base = `/${type.route}` as const;
  const path = isSingle ? base : (`${base}/{documentId}` as const);
  const locale = localeParameters(scope, type);

  function onEntry(
    route: Operation["route"],
    id: string,
    summary: string,
    extra: Partial<Operation> = {},
  ): Operation {
    const parameters = [...(extra.parameters ?? []), ...locale, ...selectionParameters(scope, type)];
    return { route, id, summary, answer: oneAnswer(entrySchema(scope, type)), ...extra, parameters };
  }
  const reading = statusParameters(scope, type, "read");
  const body = (): Operation["body"] => jsonBody(object({ data: inputSchema(scope, type) }));
  const read = (): Operation[] => [onEntry(`GET ${path}`, "get", "Read", { parameters: reading })];

  const list = (): Operation[] => [
    {
      route: `GET ${base}`,
      id: "list",
      summary: "List",
      parameters: [...reading, ...listParameters(scope, type)],
      answer: pageAnswer(scope, entrySchema(scope, type)),
    },
  ];
  const create = (): Operation[] => [
    onEntry(`POST ${base}`, "create", "Create", {
      parameters: statusParameters(scope, type, "create"),
      body: body(),
      statuses: [201],
    }),
  ];
  const update = (): Operation[] => [
    onEntry(`PUT ${path}`, "update", isSingle ? "Create or update" : "Update", {
      parameters: [revisionParameter, ...statusParameters(scope, type, "update")],
      body: body(),
    }),
    ...(type.drafts
      ? [
          onEntry(`PUT ${path}/discard-draft`, "discardDraft", "Discard the draft's changes", {
            parameters: [revisionParameter],
          }),
        ]
      : []),
  ];
  const publish = (): Operation[] => [
    onEntry(`PUT ${path}/publish`, "publish", "Publish the draft", { parameters: [revisionParameter] }),
    onEntry(`PUT ${path}/unpublish`, "unpublish", "Unpublish, and keep the draft"),
  ];
  const bin = (): Operation[] => [
    {
      route: `DELETE ${path}`,
      id: "delete",
      summary: "Move to the bin",
      parameters: localeParameters(scope, type, { orAll: true }),
    },
  ];

  const reads = isSingle ? { find: read } : { find: list, findOne: read, create };
  return [
    ...allowed(scope, type, { ...reads, update, ...(type.drafts && { publish }), bin }),
    ...historyOperations(scope, type, path),
    ...binOperations(scope, type, base),
  ];
}
