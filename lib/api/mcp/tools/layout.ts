import { z } from "zod";
import {
  invalid,
  mayConfigure,
  readLayouts,
  setLayout,
  shapesWithin,
  type Context,
  type Layout,
  type Shape,
} from "@/lib/cms";
import { declared } from "../../studio/model-fields";
import { tool, type Desk, type Tool } from "../tool";
import { findType, typesFor, uid as typeUid } from "./types";

const uid = typeUid.describe("A content type or a component");

function configurable(ctx: Context): Shape[] {
  return [...new Set(typesFor(ctx).flatMap(shapesWithin))].filter((shape) => mayConfigure(ctx, shape));
}

function isOffered({ ctx }: Desk): boolean {
  return typesFor(ctx).some((type) => mayConfigure(ctx, type));
}

/** With every field in it, in the order that the studio shows them. */
async function layoutOf(ctx: Context, name: string): Promise<{ shape: Shape; layout: Layout }> {
  const shapes = configurable(ctx);
  const shape = shapes.find((one) => one.uid === name || one === findType(ctx, name));
  if (!shape)
    throw invalid(
      `This token cannot lay out ${name}. Use one of: ${shapes.map((one) => one.uid).join(", ")}.`,
    );
  const { fields = [], columns } = (await readLayouts(ctx)).get(shape.uid) ?? {};
  const inSchema = Object.keys(declared(shape, "attributes"));
  const names = new Set(
    [...fields.map((field) => field.name), ...inSchema].filter((field) => inSchema.includes(field)),
  );
  const all = [...names].map((field) => fields.find((placed) => placed.name === field) ?? { name: field });
  return { shape, layout: { fields: all, columns: columns?.filter((column) => shape.fields.has(column)) } };
}

function placed({ fields }: Layout, name: string): Layout["fields"][number] {
  const field = fields.find((one) => one.name === name);
  if (!field)
    throw invalid(`There is no field ${name}. Use one of: ${fields.map((one) => one.name).join(", ")}.`);
  return field;
}

function changing<Input extends z.ZodRawShape>(
  { input, ...about }: { name: string; description: string; input: Input },
  change: (layout: Layout, args: z.output<z.ZodObject<Input>>) => Layout,
): Tool {
  return tool({
    ...about,
    input: { uid, ...(input as z.ZodRawShape) },
    effect: "writes",
    isOffered,
    run: ({ ctx }, { uid: name, ...args }) =>
      ctx.transaction(async (tx) => {
        const { shape, layout } = await layoutOf(tx, name);
        const changed = change(layout, args as z.output<z.ZodObject<Input>>);
        await setLayout(tx, shape.uid, changed);
        return { uid: shape.uid, ...changed };
      }),
  });
}

export const layoutTools = [
  tool({
    name: "get_visual_layout",
    description:
      "Gives how the studio shows a type or a component: its fields' order, labels and hints, and its list's columns.",
    input: { uid },
    effect: "reads",
    isOffered,
    async run({ ctx }, args) {
      const { shape, layout } = await layoutOf(ctx, args.uid);
      return { uid: shape.uid, ...layout };
    },
  }),
  changing(
    {
      name: "set_field_layout",
      description:
        "Orders the fields of the studio's edit screen. Those that order leaves out follow, as they were.",
      input: { order: z.array(z.string()).min(1) },
    },
    (layout, { order }) => ({
      ...layout,
      fields: [...new Set([...order.map((name) => placed(layout, name)), ...layout.fields])],
    }),
  ),
  changing(
    {
      name: "set_field_metadata",
      description:
        "Sets a field's label or hint in the studio, or hides it there. An empty text returns to the default.",
      input: {
        field: z.string(),
        label: z.string().optional(),
        hint: z.string().optional(),
        hidden: z.boolean().optional(),
      },
    },
    (layout, { field, ...metadata }) => {
      const target = placed(layout, field);
      return {
        ...layout,
        fields: layout.fields.map((one) => (one === target ? { ...one, ...metadata } : one)),
      };
    },
  ),
  changing(
    {
      name: "set_view_settings",
      description: "Chooses the columns that the studio's list shows after the title.",
      input: { columns: z.array(z.string()).describe("Fields, createdAt or updatedAt") },
    },
    (layout, { columns }) => ({ ...layout, columns }),
  ),
];
