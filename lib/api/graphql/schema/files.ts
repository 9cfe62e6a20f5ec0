import { permissionFor, type ContentType, type Dictionary } from "@/lib/cms";
import { documentIdOf } from "../../rest/numeric-id";
import type { Operation } from "../context";
import { documentIdIn } from "../read";
import type { SchemaDraft } from "./draft";

/** As in Strapi, a file is uploaded by REST, and named here by its numeric id or its `documentId`. */
export function addFileMutations(draft: SchemaDraft, type: ContentType): void {
  async function locate({ ctx }: Operation, { id }: Dictionary): Promise<string> {
    return (await documentIdOf(ctx, type.uid, documentIdIn({ documentId: id }) ?? "")).documentId;
  }
  draft.define("input FileInfoInput { name: String alternativeText: String caption: String }");
  if (draft.offered.action(type, "Mutation", "update")) {
    draft.field(
      "Mutation",
      "updateUploadFile(id: ID!, info: FileInfoInput): UploadFile!",
      async (_root, args, operation) =>
        operation.ctx
          .documents(type.uid)
          .update(await locate(operation, args), { data: { ...(args.info as object) } }),
      permissionFor(type, "update"),
    );
  }
  if (draft.offered.action(type, "Mutation", "delete")) {
    draft.field(
      "Mutation",
      "deleteUploadFile(id: ID!): UploadFile",
      async (_root, args, operation) =>
        operation.ctx.documents(type.uid).moveToBin(await locate(operation, args)),
      permissionFor(type, "bin"),
    );
  }
}
