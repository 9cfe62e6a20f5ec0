import { z } from "zod";
import { listAudit, mayCall, READ_AUDIT } from "@/lib/cms";
import { tool } from "../tool";
import { briefly, compact, pageOf, paging, viewFor } from "./answers";
import { address, anyType, documentsOf, idIn, toHoldersOf } from "./types";

const versionId = z.int().min(1).describe("From list_versions");
const isOffered = toHoldersOf(["update", "readDrafts"], anyType);

export const historyTools = [
  tool({
    name: "list_versions",
    description: "Lists an entry's saved versions, newest first, with who made each and how.",
    input: { ...address, ...paging },
    effect: "reads",
    isOffered,
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const { versions, pagination } = await documents.versions(idIn(documents, args), {
        locale: args.locale,
        ...pageOf(args),
      });
      return { versions: versions.map(({ data, ...version }) => version), pagination };
    },
  }),
  tool({
    name: "compare_versions",
    description:
      "Gives what a version changed, field by field: from the one before it, or from the version that from names.",
    input: { ...address, versionId, from: versionId.optional() },
    effect: "reads",
    isOffered,
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      return documents.diff(idIn(documents, args), args.versionId, { locale: args.locale, from: args.from });
    },
  }),
  tool({
    name: "restore_version",
    description:
      "Makes an earlier version the draft. The live version stays as it is, and later versions stay in the history.",
    input: { ...address, versionId },
    effect: "writes",
    isOffered,
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const params = { locale: args.locale, ...viewFor(ctx, documents) };
      const { entry, leftOut } = await documents.restoreVersion(
        idIn(documents, args),
        args.versionId,
        params,
      );
      return { entry: briefly(entry), leftOut };
    },
  }),
  tool({
    name: "read_audit_log",
    description: "Lists who did what and when, newest first.",
    input: {
      action: z.string().optional().describe("Such as content.publish, or an area such as content or mcp"),
      actor: z.string().optional().describe("Such as staff, or token:3"),
      via: z.string().optional().describe("Such as studio, rest or mcp"),
      documentId: z.string().optional(),
      from: z.string().optional().describe("An ISO date and time"),
      to: z.string().optional(),
      ...paging,
    },
    effect: "reads",
    isOffered: ({ ctx }) => mayCall(ctx, READ_AUDIT),
    async run({ ctx }, { page, pageSize, ...filter }) {
      const { entries, pagination } = await listAudit(ctx, { ...filter, ...pageOf({ page, pageSize }) });
      return { entries: entries.map(compact), pagination };
    },
  }),
];
