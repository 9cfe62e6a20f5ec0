import { z } from "zod";

const field = z.strictObject({
  name: z.string(),
  label: z.string().trim().max(80, "A label is at most 80 characters.").optional(),
  hint: z.string().trim().max(300, "A hint is at most 300 characters.").optional(),
  hidden: z.boolean().optional(),
});

export const layoutFormat = z.strictObject({
  fields: z.array(field),
  columns: z.array(z.string()).max(8, "A list has at most 8 columns.").optional(),
});

/** How the studio shows a type or a component: its fields' order and labels, and its list's columns. */
export type Layout = z.output<typeof layoutFormat>;
