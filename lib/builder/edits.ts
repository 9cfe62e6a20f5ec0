import { z } from "zod";
import { parseForm } from "@/lib/cms";

const MOST_EDITS = 500;

// These become the names of folders and files.
const kebabName = z
  .string("Enter a name.")
  .max(60, "A name has at most 60 characters.")
  .regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, "Use small letters, digits and hyphens, and start with a letter.");

const fieldName = z
  .string("Enter a name.")
  .max(60, "A name has at most 60 characters.")
  .regex(/^[A-Za-z][\w-]*$/, "Use letters, digits, _ and -, and start with a letter.");

const displayName = z
  .string("Enter a name.")
  .trim()
  .min(1, "Enter a name.")
  .max(100, "A name has at most 100 characters.");
const uid = z.string("Name the type or component by its uid.");

/** Without a `uid`, it adds a type. With one, other names rename it. */
const setType = z.strictObject({
  op: z.literal("setType"),
  uid: uid.optional(),
  kind: z.enum(["collectionType", "singleType"]).default("collectionType"),
  displayName,
  singularName: kebabName,
  pluralName: kebabName,
  drafts: z.boolean().default(false),
  localized: z.boolean().default(false),
});

const setComponent = z.strictObject({
  op: z.literal("setComponent"),
  uid: uid.optional(),
  displayName,
  category: kebabName,
  name: kebabName,
});

/** Without `was`, it adds a field. `attribute` is as in `schema.json`; the other end of a relation follows. */
const setField = z.strictObject({
  op: z.literal("setField"),
  uid,
  name: fieldName,
  was: z.string().optional(),
  attribute: z.looseObject({
    type: z.string("A field needs a type."),
    inversedBy: fieldName.nullish(),
    mappedBy: fieldName.nullish(),
  }),
});

const edit = z.discriminatedUnion("op", [
  setType,
  setComponent,
  z.strictObject({ op: z.literal("remove"), uid }),
  setField,
  z.strictObject({ op: z.literal("removeField"), uid, name: z.string() }),
  z.strictObject({ op: z.literal("moveField"), uid, name: z.string(), to: z.int().min(0) }),
]);

export type Edit = z.output<typeof edit>;
export type EditOf<Op extends Edit["op"]> = Extract<Edit, { op: Op }>;

export function parseEdits(input: unknown): Edit[] {
  const list = z
    .array(z.unknown(), "edits is a list.")
    .max(MOST_EDITS, `Apply at most ${MOST_EDITS} edits at once.`);
  return parseForm(list, input ?? []).map((one) => parseForm(edit, one));
}
