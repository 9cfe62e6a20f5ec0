import { z } from "zod";
import {
  FILE_UID,
  invalid,
  notFound,
  uploadFile,
  uploadFromUrl,
  type Context,
  type Dictionary,
} from "@/lib/cms";
import { documentIdOf } from "../../rest/numeric-id";
import { tool, type Desk } from "../tool";
import { briefly, listed, pageOf, paging, viewFor } from "./answers";
import { address, documentId, documentsOf, idIn, toHoldersOf } from "./types";
import { status } from "./writing";

const FIELDS = ["name", "alternativeText", "caption", "mime", "width", "height", "size", "url"];

const id = z.union([documentId, z.int().min(1)]).describe("A file's documentId, or its numeric id");
const described = { alternativeText: z.string().nullish(), caption: z.string().nullish() };

const withFiles = (right: "find" | "findOne" | "create" | "update" | "bin"): ((desk: Desk) => boolean) =>
  toHoldersOf([right], ({ uid }) => uid === FILE_UID);

async function fileId(ctx: Context, given: string | number): Promise<string> {
  return (await documentIdOf(ctx, FILE_UID, String(given))).documentId;
}

function outline(file: Dictionary): unknown {
  return briefly(Object.fromEntries(["id", "documentId", ...FIELDS].map((name) => [name, file[name]])));
}

export const mediaTools = [
  tool({
    name: "list_media",
    description: "Lists files in the media library, newest first. Sizes are in kB.",
    input: {
      search: z.string().optional(),
      mime: z.string().optional().describe("Such as image/"),
      ...paging,
    },
    effect: "reads",
    isOffered: withFiles("find"),
    async run({ ctx }, { search: _q, mime, ...args }) {
      const chosen = { _q, filters: mime && { mime: { $startsWith: mime } }, sort: _q ? [] : "id:desc" };
      return listed(await ctx.documents(FILE_UID).findPage({ ...chosen, fields: FIELDS, ...pageOf(args) }));
    },
  }),
  tool({
    name: "get_media",
    description: "Gives all that is known of one file, with the addresses of its smaller sizes.",
    input: { id },
    effect: "reads",
    isOffered: withFiles("findOne"),
    async run({ ctx }, args) {
      const file = await ctx.documents(FILE_UID).findOne(await fileId(ctx, args.id));
      if (!file) throw notFound("There is no such file. list_media lists them.");
      return file;
    },
  }),
  tool({
    name: "upload_media",
    description: "Adds a file of up to 5 MB to the media library, from its bytes.",
    input: { name: z.string().min(1).describe("With its extension"), base64: z.base64(), ...described },
    effect: "writes",
    isOffered: withFiles("create"),
    run: async ({ ctx }, { base64, ...info }) =>
      outline(await uploadFile(ctx, { ...info, content: Buffer.from(base64, "base64") })),
  }),
  tool({
    name: "upload_media_from_url",
    description: "Adds the file at a public http or https address to the media library.",
    input: { url: z.string(), name: z.string().optional(), ...described },
    effect: "writes",
    isOffered: withFiles("create"),
    run: async ({ ctx }, args) => outline(await uploadFromUrl(ctx, args)),
  }),
  tool({
    name: "update_media_metadata",
    description: "Changes a file's name, alternative text or caption.",
    input: { id, name: z.string().optional(), ...described },
    effect: "writes",
    isOffered: withFiles("update"),
    run: async ({ ctx }, { id, ...data }) =>
      outline(await ctx.documents(FILE_UID).update(await fileId(ctx, id), { data })),
  }),
  tool({
    name: "delete_media",
    description: `Moves a file to the bin, from which restore_entry with the uid ${FILE_UID} brings it back.`,
    input: { id },
    effect: "writes",
    isOffered: withFiles("bin"),
    run: async ({ ctx }, args) =>
      briefly(await ctx.documents(FILE_UID).moveToBin(await fileId(ctx, args.id), { fields: ["name"] })),
  }),
  tool({
    name: "link_media_to_entry",
    description:
      "Puts a file in a media field of an entry's draft: in place of the one there, or after those in a field of many.",
    input: { ...address, field: z.string(), id, status },
    effect: "writes",
    isOffered: toHoldersOf(["update"]),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const fields = documents.type.attributes.filter(
        (field) => field.kind === "link" && field.media && !field.private,
      );
      if (!fields.some(({ name }) => name === args.field))
        throw invalid(
          `field must be a media field of ${documents.type.uid}: ${fields.map(({ name }) => name).join(", ") || "it has none"}.`,
        );
      const entry = await documents.update(idIn(documents, args), {
        data: { [args.field]: { connect: [args.id] } },
        populate: { [args.field]: { fields: ["name", "url"] } },
        ...{ locale: args.locale, ...viewFor(ctx, documents, args.status) },
      });
      return briefly(entry);
    },
  }),
];
