import { z } from "zod";
import {
  alternativesOf,
  isNested,
  isReadable,
  may,
  notFound,
  outlineOf,
  shapeBehind,
  type Context,
  type Dictionary,
  type Shape,
} from "@/lib/cms";
import { tool } from "../tool";
import { listed, pageOf, paging, shown, viewFor } from "./answers";
import { address, anyType, documentsOf, idIn, locale, toHoldersOf, typesFor, uid } from "./types";

const object = z.record(z.string(), z.unknown());
const names = z.union([z.string(), z.array(z.string())]);
const status = z
  .enum(["draft", "published"])
  .optional()
  .describe("By default draft, if the token may read drafts");

const selection = {
  fields: names.optional(),
  populate: z
    .union([names, object])
    .optional()
    .describe('Relations, media and components to include; "*" for all'),
  populate_deep: z.boolean().optional().describe("Include them all, and theirs, in place of populate"),
  populate_depth: z.int().min(1).max(6).default(3),
  status,
};

export const listing = {
  filters: object.optional().describe('As in Strapi, such as {"name": {"$containsi": "moon"}}'),
  sort: names.optional().describe("Such as updatedAt:desc"),
  search: z.string().optional().describe("Words for a full-text search"),
  ...paging,
};

/** Every nested field, but never back into a shape that is already on the path. */
function everything(ctx: Context, path: readonly Shape[], depth: number): Dictionary {
  const optionsFor = (shape: Shape): Dictionary =>
    depth > 1 && !path.includes(shape) ? { populate: everything(ctx, [...path, shape], depth - 1) } : {};
  const fields = [...(path.at(-1)?.fields.values() ?? [])]
    .filter(isNested)
    .filter((field) => isReadable(ctx, field));
  return Object.fromEntries(
    fields.map((field) => {
      const shapes = alternativesOf(ctx, field);
      if (shapes)
        return [
          field.name,
          { on: Object.fromEntries(shapes.map((shape) => [shape.uid, optionsFor(shape)])) },
        ];
      const shape = shapeBehind(field);
      return [field.name, shape ? optionsFor(shape) : {}];
    }),
  );
}

function selected(ctx: Context, type: Shape, args: z.output<z.ZodObject<typeof selection>>): Dictionary {
  const { fields, populate, populate_deep, populate_depth } = args;
  return { fields, populate: populate_deep ? everything(ctx, [type], populate_depth) : populate };
}

/** The text around the matches, with each between « and ». */
function excerptOf(highlights: unknown): string {
  const fields = Object.values(highlights ?? {}) as { text: string; match: boolean }[][];
  return fields
    .map((runs) => runs.map(({ text, match }) => (match ? `«${text}»` : text)).join(""))
    .join(" · ");
}

export const readingTools = [
  tool({
    name: "find_entries",
    description:
      "Lists a page of a type's entries. Empty values are left out and long ones are cut; get_entry gives them whole.",
    input: { uid, ...listing, ...selection, locale },
    effect: "reads",
    isOffered: toHoldersOf(["find"]),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const { filters, sort, search: _q, locale } = args;
      const view = { ...selected(ctx, documents.type, args), ...viewFor(ctx, documents, args.status) };
      return listed(await documents.findPage({ filters, sort, _q, locale, ...view, ...pageOf(args) }));
    },
  }),
  tool({
    name: "get_entry",
    description: "Gives one entry, with its text whole.",
    input: { ...address, ...selection },
    effect: "reads",
    isOffered: (desk) =>
      toHoldersOf(["findOne"])(desk) || toHoldersOf(["find"], ({ kind }) => kind === "singleType")(desk),
    async run({ ctx }, args) {
      const documents = documentsOf(ctx, args.uid);
      const view = { ...selected(ctx, documents.type, args), ...viewFor(ctx, documents, args.status) };
      const entry = await documents.findOne(idIn(documents, args), { locale: args.locale, ...view });
      if (!entry) throw notFound(`There is no such ${documents.type.singular}.`);
      return shown(entry);
    },
  }),
  tool({
    name: "search_entries",
    description:
      "Searches the text of every type, or of one, and gives a page of the best matches of each with an excerpt.",
    input: {
      query: z.string().trim().min(1),
      uid: uid.optional(),
      status,
      locale,
      ...paging,
      pageSize: paging.pageSize.unwrap().default(5),
    },
    effect: "reads",
    isOffered: toHoldersOf(["find"], anyType),
    async run({ ctx }, args) {
      const types = args.uid
        ? [documentsOf(ctx, args.uid).type]
        : typesFor(ctx).filter((type) => may(ctx, type, "find"));
      const results = [];
      for (const type of types) {
        const documents = ctx.documents(type.uid);
        const { entries, pagination } = await documents.findPage({
          ...{ _q: args.query, locale: args.locale ?? "*", withHighlights: true },
          ...{ ...outlineOf(type), ...viewFor(ctx, documents, args.status), ...pageOf(args) },
        });
        const matches = entries.map(({ highlights, ...entry }) => ({
          ...entry,
          match: excerptOf(highlights),
        }));
        if (matches.length > 0) results.push({ uid: type.uid, ...listed({ entries: matches, pagination }) });
      }
      return { results };
    },
  }),
];
