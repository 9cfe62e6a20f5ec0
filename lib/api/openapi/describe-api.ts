import type { OpenAPIObject } from "openapi3-ts/oas31";
import { FILE_UID, isApiType, mayCall, type ContentType, type Context } from "@/lib/cms";
import { LIST_LOCALES } from "@/lib/members";
import manifest from "@/package.json";
import { documentOperations } from "./document-operations";
import { boolean, integer, listOf, object, text } from "./json-schema";
import { memberOperations } from "./member-operations";
import { pathsOf, type Operation, type Tagged } from "./operation";
import { createScope, type Scope } from "./scope";
import { shopOperations } from "./shop-operations";
import { uploadOperations } from "./upload-operations";

const listLocales: Operation = {
  route: "GET /i18n/locales",
  id: "listLocales",
  summary: "List the locales",
  answer: listOf(object({ id: integer, documentId: text, name: text, code: text, isDefault: boolean })),
};

function operationsOf(scope: Scope, type: ContentType): Operation[] {
  if (type.uid === FILE_UID) return uploadOperations(scope, type);
  return isApiType(type) ? documentOperations(scope, type) : [];
}

/** The API as `ctx.actor` can use it. A type, field or operation that is closed to them is not mentioned. */
export async function describeApi(ctx: Context, publicUrl: string): Promise<OpenAPIObject> {
  const scope = createScope(ctx);
  const paths = pathsOf(scope, [
    ...[...ctx.model.types.values()].map((type): Tagged => [scope.nameOf(type), operationsOf(scope, type)]),
    ...(await memberOperations(scope)),
    ["Checkout", shopOperations(scope)],
    ["Locale", mayCall(ctx, LIST_LOCALES) ? [listLocales] : []],
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: "Masthead content API",
      version: manifest.version,
      description: "What the caller who asked for this description may use. Other credentials get another.",
    },
    servers: [{ url: `${publicUrl}/api` }],
    security: ctx.actor.kind === "anonymous" ? [] : [{ bearer: [] }],
    paths,
    components: {
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer", description: "An API token or a member's JWT." },
      },
      schemas: scope.schemas.all,
    },
  };
}
