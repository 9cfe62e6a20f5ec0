import { APPROVE, may, mayCall, type ContentType } from "@/lib/cms";
import { entrySchema } from "./entry-schema";
import { integer, listOf, object, text, type Schema } from "./json-schema";
import { oneAnswer, pageAnswer, type Operation } from "./operation";
import { localeParameters, paginationParameter, revisionParameter, selectionParameters } from "./parameters";
import { hasRight } from "./rights";
import type { Scope } from "./scope";
import { versionSchema } from "./shared-schemas";

const fieldPath = listOf(object({ field: text, component: text, position: integer }, ["field"]));
const change: Schema = {
  type: "object",
  required: ["path", "kind"],
  properties: { path: fieldPath, kind: { enum: ["text", "value", "links", "item"] } },
};

/** Whoever may approve a document reads its history too, but only an editor restores a version. */
export function historyOperations(scope: Scope, type: ContentType, path: `/${string}`): Operation[] {
  const edits = hasRight(scope, type, "update");
  if (!edits && !(mayCall(scope.ctx, APPROVE) && may(scope.ctx, type, "readDrafts"))) return [];
  const locale = localeParameters(scope, type);
  const reading: Operation[] = [
    {
      route: `GET ${path}/versions`,
      id: "listVersions",
      summary: "List the history, newest first",
      parameters: [paginationParameter, ...locale],
      answer: pageAnswer(scope, versionSchema(scope)),
    },
    {
      route: `GET ${path}/versions/{id}/diff`,
      id: "diffVersions",
      summary: "Compare a version with another, by default the one before it",
      parameters: [{ name: "from", in: "query", schema: integer }, ...locale],
      answer: object({
        data: object({ from: { type: ["integer", "null"] }, to: integer, changes: listOf(change) }),
      }),
    },
  ];
  if (!edits) return reading;
  return [
    ...reading,
    {
      route: `POST ${path}/versions/{id}/restore`,
      id: "restoreVersion",
      summary: "Make a version the draft; meta.leftOut lists what could not be restored",
      parameters: [revisionParameter, ...locale, ...selectionParameters(scope, type)],
      answer: oneAnswer(entrySchema(scope, type)),
    },
  ];
}
