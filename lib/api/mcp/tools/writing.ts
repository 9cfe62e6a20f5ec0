import { z } from "zod";
import { FILE_UID, invalid, type Context, type Documents } from "@/lib/cms";
import { tool, type Tool } from "../tool";
import { briefly, viewFor } from "./answers";
import { address, documentsOf, hasDrafts, idIn, locale, toHoldersOf, uid } from "./types";

export const data = z.record(z.string(), z.unknown());
export const status = z
  .enum(["draft", "published"])
  .default("draft")
  .describe("published also puts it live. On a type without drafts, every write is live");

function creatable(ctx: Context, name: string): Documents {
  const documents = documentsOf(ctx, name);
  const { kind, uid } = documents.type;
  if (uid === FILE_UID) throw invalid("A file is made with upload_media.");
  if (kind === "singleType") throw invalid(`${uid} is a single type: update_entry makes its one entry.`);
  return documents;
}

function moving(name: string, action: "publish" | "unpublish" | "discardDraft", description: string): Tool {
  return tool({
    name,
    description,
    input: address,
    effect: "writes",
    isOffered: toHoldersOf(action === "discardDraft" ? ["update"] : ["update", "publish"], hasDrafts),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const { withEditorial } = viewFor(ctx, documents);
      return briefly(await documents[action](idIn(documents, args), { locale: args.locale, withEditorial }));
    },
  });
}

export const writingTools = [
  tool({
    name: "create_entry",
    description: "Creates an entry, as a draft unless status is published.",
    input: { uid, data, locale, status },
    effect: "writes",
    isOffered: toHoldersOf(["create"]),
    async run({ ctx }, args) {
      const documents = creatable(ctx, args.uid);
      return briefly(
        await documents.create({
          data: args.data,
          locale: args.locale,
          ...viewFor(ctx, documents, args.status),
        }),
      );
    },
  }),
  tool({
    name: "update_entry",
    description:
      "Changes the fields in data and keeps the rest. The live version stays as it is unless status is published. A new locale adds a translation.",
    input: {
      ...address,
      data,
      status,
      revision: z
        .int()
        .optional()
        .describe("The editorial.revision that you read: refuses the write if it has changed"),
    },
    effect: "writes",
    isOffered: toHoldersOf(["update"]),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const ifRevision = args.revision === undefined ? undefined : [args.revision];
      const params = {
        data: args.data,
        locale: args.locale,
        ifRevision,
        ...viewFor(ctx, documents, args.status),
      };
      return briefly(await documents.update(idIn(documents, args), params));
    },
  }),
  moving("publish_entry", "publish", "Puts an entry's draft live."),
  moving("unpublish_entry", "unpublish", "Takes an entry's live version down, and keeps its draft."),
  moving(
    "discard_draft",
    "discardDraft",
    "Makes the live version the draft again. The discarded one stays in the history.",
  ),
];
