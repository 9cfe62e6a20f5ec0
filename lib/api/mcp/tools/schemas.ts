import { z } from "zod";
import type { TypeBuilder } from "@/lib/builder";
import { notFound, type Dictionary } from "@/lib/cms";
import { tool, type Desk, type Tool } from "../tool";

const uid = z.string().describe("Such as api::book.book, or shared.seo for a component");
const attribute = z
  .record(z.string(), z.unknown())
  .describe('As in a Strapi schema.json, such as {"type": "string"}');
const attributes = z.record(z.string(), attribute).default({});
const named = z.strictObject({ field_name: z.string(), field: attribute });

type Edits = Dictionary[];

function isOffered({ ctx, builder }: Desk): boolean {
  return builder !== undefined && ctx.actor.role === "full-access";
}

function shapesOf({ ctx, builder }: Desk): ReturnType<TypeBuilder["describe"]>["shapes"] {
  return builder?.describe(ctx.actor).shapes ?? [];
}

function adding(owner: string, fields: Record<string, Dictionary>): Edits {
  return Object.entries(fields).map(([name, attribute]) => ({ op: "setField", uid: owner, name, attribute }));
}

function addingEach(owner: string, fields: z.output<typeof named>[]): Edits {
  return fields.flatMap(({ field_name, field }) => adding(owner, { [field_name]: field }));
}

/** The builder rehearses the migration first, and changes nothing unless all of it works. */
async function edit({ ctx, builder }: Desk, edits: Edits, isDryRun: boolean): Promise<Dictionary> {
  if (!builder) throw notFound("Schemas are edited only under masthead dev.");
  const { id, files, changes, notices } = await builder.plan(ctx.actor, edits);
  if (!isDryRun) await builder.apply(ctx.actor, edits, id);
  return {
    applied: !isDryRun,
    files: files.map(({ path }) => path),
    changes: changes.map(({ summary }) => summary),
    notices,
  };
}

function editing<Input extends z.ZodRawShape>(
  name: string,
  description: string,
  input: Input,
  editsFor: (args: z.output<z.ZodObject<Input>>) => Edits,
): Tool {
  return tool({
    name,
    description,
    input: {
      ...(input as z.ZodRawShape),
      dry_run: z.boolean().default(false).describe("Only say what would change"),
    },
    effect: "writes",
    isOffered,
    run: (desk, { dry_run, ...args }) => edit(desk, editsFor(args as z.output<z.ZodObject<Input>>), dry_run),
  });
}

/** The edit that would make a type or a component of this uid. */
function making(uid: string): Dictionary {
  const [first = "", name = first] = uid.replace(/^api::/, "").split(".");
  return uid.startsWith("api::")
    ? { op: "setType", displayName: name, singularName: name, pluralName: `${name}s` }
    : { op: "setComponent", displayName: name, category: first, name };
}

export const schemaTools = [
  tool({
    name: "list_existing_schemas",
    description:
      "Lists the content types and components, with the file of each and how far it can be edited.",
    input: {},
    effect: "reads",
    isOffered,
    run: async (desk) => ({
      schemas: shapesOf(desk).map(({ uid, kind, editable, file }) => ({ uid, kind, editable, file })),
    }),
  }),
  tool({
    name: "read_schema",
    description: "Gives the whole schema of a content type or a component.",
    input: { uid },
    effect: "reads",
    isOffered,
    async run(desk, args) {
      const shape = shapesOf(desk).find((one) => one.uid === args.uid);
      if (!shape) throw notFound(`There is no schema ${args.uid}. list_existing_schemas lists them.`);
      const { fields, state, ...about } = shape;
      return {
        ...about,
        attributes: Object.fromEntries(fields.map(({ name, attribute }) => [name, attribute])),
      };
    },
  }),
  tool({
    name: "validate_schema_proposal",
    description:
      "Says what adding these fields to a type or a component would do, or why it cannot be done. The uid may be a new one.",
    input: { uid, attributes },
    effect: "reads",
    isOffered,
    run(desk, args) {
      const exists = shapesOf(desk).some((one) => one.uid === args.uid);
      return edit(desk, [...(exists ? [] : [making(args.uid)]), ...adding(args.uid, args.attributes)], true);
    },
  }),
  editing(
    "create_content_type",
    "Adds a content type to the project. It can be used at once, with no restart. Names are in kebab-case.",
    {
      singularName: z.string(),
      pluralName: z.string(),
      displayName: z.string(),
      kind: z.enum(["collectionType", "singleType"]).default("collectionType"),
      drafts: z.boolean().default(true),
      localized: z.boolean().default(false),
      attributes,
    },
    ({ attributes, ...type }) => [
      { op: "setType", ...type },
      ...adding(`api::${type.singularName}.${type.singularName}`, attributes),
    ],
  ),
  editing(
    "create_component",
    "Adds a component, whose uid is category.name, to the project.",
    { category: z.string(), name: z.string(), displayName: z.string(), attributes },
    ({ attributes, ...component }) => [
      { op: "setComponent", ...component },
      ...adding(`${component.category}.${component.name}`, attributes),
    ],
  ),
  editing(
    "add_field_to_schema",
    "Adds a field to a content type or a component.",
    { uid, ...named.shape },
    (args) => addingEach(args.uid, [args]),
  ),
  editing(
    "add_fields_to_schema",
    "Adds several fields at once: all of them, or none.",
    { uid, fields: z.array(named).min(1) },
    (args) => addingEach(args.uid, args.fields),
  ),
  editing(
    "delete_field_from_schema",
    "Removes a field from a schema. Its data is kept, and returns if the field does.",
    { uid, field_name: z.string() },
    (args) => [{ op: "removeField", uid: args.uid, name: args.field_name }],
  ),
  editing(
    "modify_schema",
    "Removes, redefines and adds fields in one step: all of it, or none.",
    {
      uid,
      remove: z.array(z.string()).default([]),
      update: z.array(named).default([]),
      add: z.array(named).default([]),
    },
    (args) => [
      ...args.remove.map((name) => ({ op: "removeField", uid: args.uid, name })),
      ...addingEach(args.uid, args.update).map((one) => ({ ...one, was: one.name })),
      ...addingEach(args.uid, args.add),
    ],
  ),
];
