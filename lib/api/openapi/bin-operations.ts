import type { ContentType } from "@/lib/cms";
import { entrySchema } from "./entry-schema";
import { inputSchema } from "./input-schema";
import { dateTime, object, type Schema } from "./json-schema";
import { jsonBody, oneAnswer, pageAnswer, type Operation } from "./operation";
import { inQuery, listParameters, localeParameters, selectionParameters } from "./parameters";
import { allowed } from "./rights";
import type { Scope } from "./scope";
import { binStampSchema, countSchema } from "./shared-schemas";

export function binOperations(scope: Scope, type: ContentType, base: `/${string}`): Operation[] {
  const locale = localeParameters(scope, type, { orAll: true });
  const binned = (): Schema => ({ allOf: [entrySchema(scope, type), binStampSchema(scope)] });
  return allowed(scope, type, {
    bin: () => [
      {
        route: `PUT ${base}${type.kind === "singleType" ? "" : "/{documentId}"}/soft-delete`,
        id: "bin",
        summary: "Move to the bin, and answer the document",
        parameters: [...locale, ...selectionParameters(scope, type)],
        answer: oneAnswer(binned()),
      },
    ],
    readBin: () => [
      {
        route: `GET ${base}/bin`,
        id: "listBin",
        summary: "List the bin, newest first",
        parameters: listParameters(scope, type),
        answer: pageAnswer(scope, binned()),
      },
    ],
    restore: () => [
      {
        route: `PUT ${base}/bin/{documentId}/recover`,
        id: "restore",
        summary: "Restore from the bin. A clash of unique values is a 409, which data resolves",
        parameters: [...locale, ...selectionParameters(scope, type)],
        body: jsonBody(object({ data: inputSchema(scope, type) }, []), { required: false }),
        answer: oneAnswer(entrySchema(scope, type)),
      },
    ],
    purge: () => [
      {
        route: `DELETE ${base}/{documentId}/permanent-delete`,
        id: "purge",
        summary: "Remove a binned document for good",
        parameters: locale,
      },
      {
        route: `DELETE ${base}/bin/empty`,
        id: "emptyBin",
        summary: "Empty the bin",
        parameters: [...locale, inQuery("before", dateTime, "Spares whatever was binned after this time.")],
        answer: object({ data: countSchema(scope) }),
      },
    ],
  });
}
