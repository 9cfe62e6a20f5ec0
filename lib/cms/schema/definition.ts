import { z } from "zod";
import { SetupError } from "../errors";

export const scalarTypes = [
  "string",
  "text",
  "richtext",
  "blocks",
  "email",
  "password",
  "uid",
  "enumeration",
  "integer",
  "biginteger",
  "float",
  "decimal",
  "boolean",
  "date",
  "time",
  "datetime",
  "json",
] as const;

export type ScalarType = (typeof scalarTypes)[number];

const pluginOptions = z
  .object({ i18n: z.object({ localized: z.boolean().optional() }).optional() })
  .optional();
const bound = z.union([z.number(), z.string().regex(/^-?\d+(\.\d+)?$/, "must be a number")]).optional();
const routeName = z.string().regex(/^[a-z][a-z0-9-]*$/, "must be in kebab-case");
/** Ours: the earlier name of a field, or uid of a type or component, whose data this one takes over. */
const renamedFrom = z.string().min(1).optional();
const common = {
  renamedFrom,
  required: z.boolean().optional(),
  private: z.boolean().optional(),
  writable: z.boolean().optional(),
  conditions: z.object({ visible: z.unknown().optional() }).nullish(),
  pluginOptions,
};
const counted = { ...common, min: z.number().optional(), max: z.number().optional() };

const scalar = z.object({
  ...common,
  type: z.enum(scalarTypes),
  default: z.unknown().optional(),
  unique: z.boolean().optional(),
  /** Ours: like `unique`, but among drafts too. */
  uniqueInDrafts: z.boolean().optional(),
  /** Ours: an empty uid is made from its `targetField`. */
  generated: z.boolean().optional(),
  targetField: z.string().optional(),
  /** Ours: while that field is true or not zero, this one is null to all but editors and those a plugin admits. */
  gatedBy: z.string().optional(),
  searchable: z.boolean().optional(),
  /** Ours: if false, the value stays out of history, and no restore rewinds it. */
  versioned: z.boolean().optional(),
  enum: z.array(z.string()).optional(),
  regex: z.string().nullish(),
  min: bound,
  max: bound,
  minLength: z.number().optional(),
  maxLength: z.number().optional(),
});

const relation = z.object({
  ...common,
  type: z.literal("relation"),
  relation: z.enum(["oneToOne", "oneToMany", "manyToOne", "manyToMany"]),
  target: z.string(),
  inversedBy: z.string().nullish(),
  mappedBy: z.string().nullish(),
});

const morphTo = z.object({
  ...common,
  type: z.literal("relation"),
  relation: z.enum(["morphToOne", "morphToMany"]),
});

const morphBy = z.object({
  ...common,
  type: z.literal("relation"),
  relation: z.enum(["morphOne", "morphMany"]),
  target: z.string(),
  morphBy: z.string(),
});

/** Ours: computed on read by a function of the project's, and never stored. */
const virtual = z.object({
  ...common,
  type: z.literal("virtual"),
  returns: z.enum(scalarTypes).default("json"),
});

const media = z.object({
  ...common,
  type: z.literal("media"),
  multiple: z.boolean().optional(),
  allowedTypes: z.array(z.enum(["images", "videos", "audios", "files"])).nullish(),
});

const component = z.object({
  ...counted,
  type: z.literal("component"),
  component: z.string(),
  repeatable: z.boolean().optional(),
});

const dynamicZone = z.object({ ...counted, type: z.literal("dynamiczone"), components: z.array(z.string()) });

const attribute = z.discriminatedUnion("type", [
  scalar,
  z.discriminatedUnion("relation", [relation, morphTo, morphBy]),
  media,
  component,
  dynamicZone,
  virtual,
]);

const componentDefinition = z.object({
  collectionName: z.string().optional(),
  renamedFrom,
  attributes: z.record(z.string(), attribute),
});

const contentTypeDefinition = componentDefinition.extend({
  kind: z.enum(["collectionType", "singleType"]).default("collectionType"),
  info: z.object({ singularName: routeName, pluralName: routeName, displayName: z.string().optional() }),
  options: z
    .object({
      draftAndPublish: z.boolean().optional(),
      privateAttributes: z.array(z.string()).optional(),
      /** Ours: lists of fields whose values, taken together, no two documents may share. */
      uniqueKeys: z.array(z.array(z.string()).min(1)).optional(),
      /** Ours: lists of fields to index together, each spelled as in `sort`. */
      indexes: z.array(z.array(z.string()).min(1).max(8)).optional(),
    })
    .optional(),
  pluginOptions,
});

export type Attribute = z.output<typeof attribute>;
export type ScalarAttribute = z.output<typeof scalar>;
export type RelationAttribute = z.output<typeof relation>;
export type MorphToAttribute = z.output<typeof morphTo>;
export type MorphByAttribute = z.output<typeof morphBy>;
export type MediaAttribute = z.output<typeof media>;
export type ComponentDefinition = z.output<typeof componentDefinition>;
export type ContentTypeDefinition = z.output<typeof contentTypeDefinition>;

/** A content type in Strapi's `schema.json` format. */
export type ContentTypeSchema = z.input<typeof contentTypeDefinition>;

/** A schema that has not been checked yet, and the file or plugin that it came from. */
export interface SchemaSource {
  uid: string;
  origin: string;
  schema: unknown;
}

function parse<Definition>(format: z.ZodType<Definition>, { origin, schema }: SchemaSource): Definition {
  const result = format.safeParse(schema);
  if (result.success) return result.data;
  const reasons = result.error.issues.map(({ path, message }) => `${origin}: ${path.join(".")}: ${message}`);
  throw new SetupError(reasons.join("\n"));
}

/** Keys that only Strapi's own admin reads are accepted and left out. */
export function parseContentType(source: SchemaSource): ContentTypeDefinition {
  return parse(contentTypeDefinition, source);
}

export function parseComponent(source: SchemaSource): ComponentDefinition {
  return parse(componentDefinition, source);
}
